using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>Selects, expands and removes the nodes of a tree view, asking and telling the parent as it goes.</summary>
internal sealed class TreeViewOutline(
    Window window, Viewport viewport, TreeItems items, TreeViewLayout layout, LabelEditor editor)
{
    public TreeItem? Selected { get; private set; }

    /// <summary>The node that is highlighted in place of the selection, during a drag or a right click.</summary>
    public TreeItem? DropTarget
    {
        get;
        set
        {
            field?.Set(TVIS_DROPHILITED, isOn: false);
            (field = value)?.Set(TVIS_DROPHILITED, isOn: true);
            window.Invalidate();
        }
    }

    /// <summary>Moves the selection, and returns whether the parent let it.</summary>
    public bool Select(TreeItem? item, TreeViewCause cause, bool scrolls = true)
    {
        var revealed = scrolls ? item : null;
        if (item == Selected)
        {
            Reveal(revealed);
            return true;
        }

        var previous = Selected;
        if (Tell(TVN_SELCHANGINGW, (int)cause, previous, item) || (item is not null && !items.Contains(item)))
        {
            return false;
        }

        Selected?.Set(TVIS_SELECTED, isOn: false);
        (Selected = item)?.Set(TVIS_SELECTED, isOn: true);
        window.Invalidate();
        Reveal(revealed);
        Tell(TVN_SELCHANGEDW, (int)cause, previous, item);
        return true;
    }

    /// <summary>Expands or collapses a node, and returns whether that changed it.</summary>
    /// <param name="item">The node.</param>
    /// <param name="isExpanded">What it is to be.</param>
    /// <param name="isByUser">For a program, only the first expansion is announced.</param>
    public bool SetExpanded(TreeItem item, bool isExpanded, bool isByUser = true)
    {
        var action = (int)(isExpanded ? TVE_EXPAND : TVE_COLLAPSE);
        var isAnnounced = isByUser || !item.State.HasFlag(TVIS_EXPANDEDONCE);
        if (!item.HasButton || item.IsExpanded == isExpanded
            || (isAnnounced && Tell(TVN_ITEMEXPANDINGW, action, null, item))
            || item.FirstChild is null || !items.Contains(item))
        {
            return false;
        }

        editor.End(isCancelled: false);
        item.Set(TVIS_EXPANDED, isExpanded);
        if (isExpanded)
        {
            item.Set(TVIS_EXPANDEDONCE, isOn: true);
            layout.ShowChildrenLater(item);
        }

        viewport.Invalidate();
        if (!isExpanded && item != Selected && item.Contains(Selected))
        {
            Select(item, TVC_UNKNOWN);
        }

        if (isAnnounced)
        {
            Tell(TVN_ITEMEXPANDEDW, action, null, item);
        }

        return true;
    }

    public bool Toggle(TreeItem item, bool isByUser = true) => SetExpanded(item, !item.IsExpanded, isByUser);

    /// <summary>Opens the way to a node and scrolls to it. Returns whether it scrolled.</summary>
    public bool Reveal(TreeItem? item, bool isSidewaysToo = false)
    {
        OpenAncestors(item);
        return item is not null && layout.Reveal(item, isSidewaysToo);
    }

    public nint? Answer(WindowMessage message)
    {
        var item = items[message.L];
        return (TreeViewMessage)message.Id switch
        {
            TVM_GETNEXTITEM => Find((TreeViewRelative)message.Index, items.OrRoot(message.L))?.Handle ?? 0,
            TVM_SELECTITEM => WindowMessage.Flag(
                (item is not null || message.L == 0) && Choose((TreeViewRelative)(byte)message.W, item)),
            TVM_EXPAND => WindowMessage.Flag(item is not null && Expand(item, (TreeViewExpansion)message.Index)),
            TVM_ENSUREVISIBLE => WindowMessage.Flag(Reveal(item, isSidewaysToo: true)),
            TVM_DELETEITEM => WindowMessage.Flag(items.OrRoot(message.L) is { } doomed && Remove(doomed)),
            _ => null,
        };
    }

    private TreeItem? Find(TreeViewRelative relative, TreeItem? item) => relative switch
    {
        TVGN_ROOT => items.Root.FirstChild,
        TVGN_NEXT => item?.Next,
        TVGN_PREVIOUS => item?.Previous,
        TVGN_PARENT => item?.Parent,
        TVGN_CHILD => item?.FirstChild,
        TVGN_FIRSTVISIBLE => layout.OnScreen.FirstOrDefault(),
        TVGN_NEXTVISIBLE => item?.Below,
        TVGN_PREVIOUSVISIBLE => item?.Above,
        TVGN_DROPHILITE => DropTarget,
        TVGN_CARET => Selected,
        TVGN_LASTVISIBLE => items.Root.LastShown,
        _ => null,
    };

    private bool Choose(TreeViewRelative role, TreeItem? item)
    {
        switch (role)
        {
            case TVGN_CARET:
                return Select(item, TVC_UNKNOWN);
            case TVGN_DROPHILITE:
                DropTarget = item;
                return true;
            case TVGN_FIRSTVISIBLE when item is not null:
                OpenAncestors(item);
                layout.ScrollToTop(item);
                return true;
            default:
                return false;
        }
    }

    private bool Expand(TreeItem item, TreeViewExpansion action)
    {
        if (action == (TVE_COLLAPSE | TVE_COLLAPSERESET))
        {
            SetExpanded(item, isExpanded: false, isByUser: false);
            return RemoveChildren(item);
        }

        return (action & TVE_TOGGLE) == TVE_TOGGLE
            ? Toggle(item, isByUser: false)
            : SetExpanded(item, action.HasFlag(TVE_EXPAND), isByUser: false);
    }

    private bool Remove(TreeItem item)
    {
        editor.End(isCancelled: true);
        if (item == items.Root)
        {
            Selected = null;
            return RemoveChildren(item);
        }

        DropTarget = item.Contains(DropTarget) ? null : DropTarget;
        if (item.Contains(Selected))
        {
            Select(item.Next ?? item.Previous ?? item.Ancestors.FirstOrDefault(), TVC_UNKNOWN, scrolls: false);
            Selected = item.Contains(Selected) ? null : Selected;
        }

        items.Remove(item);
        return true;
    }

    private bool RemoveChildren(TreeItem parent) => parent.Children.ToList().TrueForAll(Remove);

    private void OpenAncestors(TreeItem? item)
    {
        foreach (var ancestor in item?.Ancestors.Reverse() ?? [])
        {
            SetExpanded(ancestor, isExpanded: true);
        }
    }

    private bool Tell(TreeViewNotification code, int action, TreeItem? old, TreeItem? item) =>
        window.Tell(new TreeNews(window.Announce(code), action, old?.Summary ?? default, item?.Summary ?? default));
}
