using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>The nodes of a tree view, by their handles.</summary>
internal sealed class TreeItems(Window window, Viewport viewport)
{
    private static readonly TreeViewStates EmptyBox = (TreeViewStates)ItemStates.WithStateImage(ItemStates.Unchecked);

    /// <summary>On Windows the handles are addresses: never small, and never the same in two trees.</summary>
    private static long lastHandle = ushort.MaxValue;

    private readonly Dictionary<nint, TreeItem> byHandle = [];
    private bool hasCheckBoxes;

    public TreeItem Root { get; } = new(0, null) { State = TVIS_EXPANDED };

    public int Count => byHandle.Count;

    public TreeItem? this[nint handle] => byHandle.GetValueOrDefault(handle);

    /// <summary>A handler of any notification may have removed a node.</summary>
    public bool Contains(TreeItem item) => byHandle.ContainsKey(item.Handle);

    /// <summary>The node of a handle that may also stand for the root.</summary>
    public TreeItem? OrRoot(nint handle) => handle is 0 or (nint)TVI_ROOT ? Root : this[handle];

    /// <summary>Takes a node and all below it out of the tree.</summary>
    public void Remove(TreeItem item)
    {
        item.Detach();
        var (pending, removed) = (new Stack<TreeItem>([item]), new List<TreeItem>());
        while (pending.TryPop(out var next))
        {
            byHandle.Remove(next.Handle);
            removed.Add(next);
            next.Children.ToList().ForEach(pending.Push);
        }

        if (item.Parent is { FirstChild: null, Parent: not null } emptied)
        {
            emptied.Set(TVIS_EXPANDED | TVIS_EXPANDEDONCE, isOn: false);
        }

        viewport.Invalidate();
        removed.ForEach(each => window.Tell(new TreeNews(window.Announce(TVN_DELETEITEMW), 0, each.Summary, default)));
    }

    public nint? Answer(WindowMessage message) => (TreeViewMessage)message.Id switch
    {
        TVM_GETCOUNT => Count,
        TVM_INSERTITEMW => Insert(message.Data<TreeInsertion>()),
        TVM_GETITEMW => Describe(ref message.Data<TreeItemInfo>()),
        TVM_SETITEMW => Change(message.Data<TreeItemInfo>()),
        TVM_GETITEMSTATE => (int)(this[message.W]?.State ?? 0) & message.Value,
        (TreeViewMessage)WM_WINDOWPOSCHANGED or (TreeViewMessage)WM_STYLECHANGED => FollowStyle(),
        _ => null,
    };

    /// <summary>Gives each node a check box when that style comes on. Later, the program may take one away.</summary>
    private nint? FollowStyle()
    {
        (var hadCheckBoxes, hasCheckBoxes) = (hasCheckBoxes, window.HasStyle(TVS_CHECKBOXES));
        if (hasCheckBoxes && !hadCheckBoxes)
        {
            foreach (var item in byHandle.Values.Where(item => item.State.StateImage() == 0))
            {
                item.Set(EmptyBox, isOn: true);
            }

            viewport.Invalidate();
        }

        return null;
    }

    private nint Insert(in TreeInsertion insertion)
    {
        if (OrRoot(insertion.Parent) is not { } parent)
        {
            return 0;
        }

        var item = new TreeItem((nint)Interlocked.Increment(ref lastHandle), parent);
        item.Set(EmptyBox, window.HasStyle(TVS_CHECKBOXES));
        item.Take(insertion.Item, insertion.Item.Mask);
        parent.Adopt(item, insertion.After switch
        {
            (nint)TVI_FIRST => null,
            (nint)TVI_SORT => parent.Children.LastOrDefault(
                other => StringComparer.CurrentCultureIgnoreCase.Compare(other.Text.Value, item.Text.Value) <= 0),
            var after => this[after] is { } sibling && sibling.Parent == parent ? sibling : parent.LastChild,
        });
        byHandle[item.Handle] = item;
        viewport.Invalidate();
        return item.Handle;
    }

    private nint Describe(ref TreeItemInfo info)
    {
        var item = this[info.Handle];
        item?.Describe(ref info, info.Mask);
        return WindowMessage.Flag(item is not null);
    }

    private nint Change(in TreeItemInfo info)
    {
        if (this[info.Handle] is not { } item)
        {
            return 0;
        }

        var before = Shape(item);
        item.Take(info, info.Mask);
        window.Invalidate();
        if (Shape(item) != before)
        {
            viewport.Invalidate();
        }

        return 1;
    }

    /// <summary>What the layout depends on.</summary>
    private static (string, TreeViewStates, bool) Shape(TreeItem item) =>
        (item.Text.Value, item.State & (TVIS_EXPANDED | TVIS_BOLD), item.State.StateImage() > 0);
}
