using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A tree view: a placeholder that keeps which nodes are selected, expanded and checked.</summary>
internal sealed class TreeViewControl(Window window) : PlaceholderControl(window)
{
    private const int DefaultIndent = 19, RowPadding = 3;

    private readonly Dictionary<nint, Node> nodes = [];
    private nint lastHandle;
    private nint selected;
    private int? indent;
    private int? itemHeight;

    public override nint Process(WindowMessage message)
    {
        switch ((TreeViewMessage)message.Id)
        {
            case TVM_INSERTITEMW:
                var addition = message.Data<Insertion>();
                nodes[++lastHandle] =
                    new Node(addition.Parent) { State = addition.Item.State & addition.Item.StateMask };
                nodes.GetValueOrDefault(addition.Parent)?.Children.Add(lastHandle);
                return lastHandle;
            case TVM_DELETEITEM:
                Remove(message.L);
                return 1;
            case TVM_GETITEMW:
                message.Data<ItemInfo>().State = Describe(message.Data<ItemInfo>().Handle).State;
                return 1;
            case TVM_SETITEMW when message.Data<ItemInfo>() is var info
                && nodes.TryGetValue(info.Handle, out var node):
                var mask = (info.Mask & TVIF_STATE) != 0 ? info.StateMask : 0;
                node.State = (node.State & ~mask) | (info.State & mask);
                return 1;
            case TVM_EXPAND:
                SetExpanded(message.L, (TreeViewExpansion)message.Index == TVE_EXPAND);
                return 1;
            case TVM_SELECTITEM when (TreeViewRelative)message.Index == TVGN_CARET:
                return WindowMessage.Flag(MoveSelection(message.L));
            case TVM_ENSUREVISIBLE:
                ExpandAncestors(message.L);
                return 1;
            case TVM_SETINDENT:
                indent = message.Index;
                return 0;
            case TVM_SETITEMHEIGHT:
                itemHeight = message.Index < 0 ? null : message.Index;
                return 0;
        }

        return (TreeViewMessage)message.Id switch
        {
            TVM_GETNEXTITEM when (TreeViewRelative)message.Index == TVGN_CARET => selected,
            TVM_GETINDENT => indent ?? Display.Scale(DefaultIndent),
            TVM_GETITEMHEIGHT => itemHeight ?? (Font.Height + RowPadding),
            _ => base.Process(message),
        };
    }

    private ItemInfo Describe(nint handle) => new()
    {
        Handle = handle,
        State = ((nodes.GetValueOrDefault(handle)?.State ?? 0) & ~TVIS_SELECTED)
            | (handle == selected ? TVIS_SELECTED : 0),
    };

    private void Remove(nint handle)
    {
        if (nodes.Remove(handle, out var node))
        {
            nodes.GetValueOrDefault(node.Parent)?.Children.Remove(handle);
            node.Children.ForEach(Remove);
            selected = selected == handle ? 0 : selected;
        }
    }

    private bool MoveSelection(nint handle)
    {
        var news = new NodeNews(Header(TVN_SELCHANGINGW), 0, Describe(selected), Describe(handle));
        if (handle == selected || Notify(news))
        {
            return handle == selected;
        }

        ExpandAncestors(handle);
        selected = handle;
        Notify(news with { Header = Header(TVN_SELCHANGEDW) });
        return true;
    }

    private void ExpandAncestors(nint handle)
    {
        if (nodes.TryGetValue(handle, out var node))
        {
            ExpandAncestors(node.Parent);
            SetExpanded(node.Parent, true);
        }
    }

    // Windows Forms raises the events for a collapse itself, but leaves those for an expansion to the control.
    private void SetExpanded(nint handle, bool isExpanded)
    {
        if (!nodes.TryGetValue(handle, out var node) || (node.State & TVIS_EXPANDED) != 0 == isExpanded)
        {
            return;
        }

        if (!isExpanded)
        {
            node.State &= ~TVIS_EXPANDED;
        }
        else if (node.Children.Count > 0
            && !Notify(new NodeNews(Header(TVN_ITEMEXPANDINGW), TVE_EXPAND, default, Describe(handle))))
        {
            node.State |= TVIS_EXPANDED;
            Notify(new NodeNews(Header(TVN_ITEMEXPANDEDW), TVE_EXPAND, default, Describe(handle)));
        }
    }

    /// <summary>TVITEMW.</summary>
    private record struct ItemInfo(
        TreeViewFields Mask, nint Handle, TreeViewStates State, TreeViewStates StateMask, nint Text, int Capacity,
        int Image, int SelectedImage, int Children, nint Key);

    /// <summary>TVINSERTSTRUCTW.</summary>
    private record struct Insertion(nint Parent, nint After, ItemInfo Item);

    /// <summary>NMTREEVIEWW.</summary>
    private record struct NodeNews(
        NotifyHeader Header, TreeViewExpansion Action, ItemInfo Old, ItemInfo New, Point At = default);

    private sealed class Node(nint parent)
    {
        public nint Parent => parent;

        public List<nint> Children { get; } = [];

        public TreeViewStates State { get; set; }
    }
}
