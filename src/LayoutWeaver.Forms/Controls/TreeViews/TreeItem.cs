using LayoutWeaver.Forms.Controls.ItemViews;

namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>A node of a tree view. The one with no parent is the unseen root.</summary>
internal sealed class TreeItem
{
    private readonly LinkedList<TreeItem> children = [];
    private readonly LinkedListNode<TreeItem> link;
    private int image;
    private int selectedImage;
    private bool claimsChildren;

    public TreeItem(nint handle, TreeItem? parent) =>
        (Handle, Parent, Level, link) = (handle, parent, (parent?.Level + 1) ?? -1, new(this));

    public nint Handle { get; }

    public TreeItem? Parent { get; }

    /// <summary>Zero for the nodes at the top.</summary>
    public int Level { get; }

    public MeasuredText Text { get; set; } = MeasuredText.Empty;

    public TreeViewStates State { get; set; }

    public nint Key { get; private set; }

    /// <summary>The row that the node had when the tree was last laid out.</summary>
    public int Row { get; set; }

    public int Image => State.HasFlag(TVIS_SELECTED) ? selectedImage : image;

    public bool IsExpanded => State.HasFlag(TVIS_EXPANDED);

    /// <summary>Whether it has children, or says that it will once it is expanded.</summary>
    public bool HasButton => claimsChildren || children.Count > 0;

    public TreeItem? FirstChild => children.First?.Value;

    public TreeItem? LastChild => children.Last?.Value;

    public TreeItem? Next => link.Next?.Value;

    public TreeItem? Previous => link.Previous?.Value;

    public IEnumerable<TreeItem> Children => children;

    /// <summary>From the parent up, without the root.</summary>
    public IEnumerable<TreeItem> Ancestors
    {
        get
        {
            for (var ancestor = Parent; ancestor?.Parent is not null; ancestor = ancestor.Parent)
            {
                yield return ancestor;
            }
        }
    }

    /// <summary>The node in the row below.</summary>
    public TreeItem? Below => IsExpanded && FirstChild is { } child
        ? child
        : Next ?? Ancestors.FirstOrDefault(ancestor => ancestor.Next is not null)?.Next;

    /// <summary>The node in the row above.</summary>
    public TreeItem? Above => Previous?.LastShown ?? Ancestors.FirstOrDefault();

    /// <summary>The last of the rows that this node and its descendants take.</summary>
    public TreeItem LastShown
    {
        get
        {
            var last = this;
            while (last is { IsExpanded: true, LastChild: { } child })
            {
                last = child;
            }

            return last;
        }
    }

    /// <summary>How notifications speak of the node.</summary>
    public TreeItemInfo Summary =>
        new() { Mask = TVIF_HANDLE | TVIF_STATE | TVIF_PARAM, Handle = Handle, State = State, Key = Key };

    public bool Contains(TreeItem? other) => other == this || other?.Ancestors.Contains(this) == true;

    public void Set(TreeViewStates state, bool isOn) => State = isOn ? State | state : State & ~state;

    /// <summary>Adds a child after another or, for null, first.</summary>
    public void Adopt(TreeItem child, TreeItem? after)
    {
        if (after is null)
        {
            children.AddFirst(child.link);
        }
        else
        {
            children.AddAfter(after.link, child.link);
        }
    }

    public void Detach() => link.List?.Remove(link);

    public void Take(in TreeItemInfo info, TreeViewFields given)
    {
        var changed = given.HasFlag(TVIF_STATE) ? info.StateMask : 0;
        State = (State & ~changed) | (info.State & changed);
        Text = given.HasFlag(TVIF_TEXT) ? new MeasuredText(Notifications.ReadItemText(info.Text) ?? "") : Text;
        image = given.HasFlag(TVIF_IMAGE) ? info.Image : image;
        selectedImage = given.HasFlag(TVIF_SELECTEDIMAGE) ? info.SelectedImage : selectedImage;
        claimsChildren = given.HasFlag(TVIF_CHILDREN) ? info.Children > 0 : claimsChildren;
        Key = given.HasFlag(TVIF_PARAM) ? info.Key : Key;
    }

    public void Describe(ref TreeItemInfo info, TreeViewFields wanted)
    {
        info.State = State;
        Memory.WriteText(wanted.HasFlag(TVIF_TEXT) ? info.Text : 0, info.Capacity, Text.Value);
        Fields.Fill(wanted.HasFlag(TVIF_IMAGE), ref info.Image, image);
        Fields.Fill(wanted.HasFlag(TVIF_SELECTEDIMAGE), ref info.SelectedImage, selectedImage);
        Fields.Fill(wanted.HasFlag(TVIF_CHILDREN), ref info.Children, HasButton ? 1 : 0);
        Fields.Fill(wanted.HasFlag(TVIF_PARAM), ref info.Key, Key);
    }
}
