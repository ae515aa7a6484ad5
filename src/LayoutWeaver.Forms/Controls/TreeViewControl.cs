using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A tree view: a placeholder that keeps which nodes are selected, expanded and checked.</summary>
internal sealed class TreeViewControl(Window window) : PlaceholderControl(window)
{
    private const int Delete = 0x1101, Expand = 0x1102, GetIndent = 0x1106, SetIndent = 0x1107, GetNext = 0x110A;
    private const int Select = 0x110B, Reveal = 0x1114, SetItemHeight = 0x111B, GetItemHeight = 0x111C;
    private const int Insert = 0x1132, GetItem = 0x113E, SetItem = 0x113F;
    private const int Selected = 2, Expanded = 0x20, HasState = 8, Caret = 9, Open = 2;
    private const int Selecting = -450, SelectionChanged = -451, Expanding = -454, ExpansionChanged = -455;

    private readonly Dictionary<nint, Node> nodes = [];
    private nint lastHandle;
    private nint selected;
    private int? indent;
    private int? itemHeight;

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case Insert:
                var addition = message.Data<Insertion>();
                nodes[++lastHandle] =
                    new Node(addition.Parent) { State = addition.Item.State & addition.Item.StateMask };
                nodes.GetValueOrDefault(addition.Parent)?.Children.Add(lastHandle);
                return lastHandle;
            case Delete:
                Remove(message.L);
                return 1;
            case GetItem:
                message.Data<ItemInfo>().State = Describe(message.Data<ItemInfo>().Handle).State;
                return 1;
            case SetItem when message.Data<ItemInfo>() is var info && nodes.TryGetValue(info.Handle, out var node):
                var mask = (info.Mask & HasState) != 0 ? info.StateMask : 0;
                node.State = (node.State & ~mask) | (info.State & mask);
                return 1;
            case Expand:
                SetExpanded(message.L, message.Index == Open);
                return 1;
            case Select when message.Index == Caret:
                return WindowMessage.Flag(MoveSelection(message.L));
            case Reveal:
                ExpandAncestors(message.L);
                return 1;
            case SetIndent:
                indent = message.Index;
                return 0;
            case SetItemHeight:
                itemHeight = message.Index < 0 ? null : message.Index;
                return 0;
        }

        return message.Id switch
        {
            GetNext when message.Index == Caret => selected,
            GetIndent => indent ?? Display.Scale(19),
            GetItemHeight => itemHeight ?? (Font.Height + 3),
            _ => base.Process(message),
        };
    }

    private ItemInfo Describe(nint handle) => new()
    {
        Handle = handle,
        State = ((nodes.GetValueOrDefault(handle)?.State ?? 0) & ~Selected) | (handle == selected ? Selected : 0),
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
        var news = new NodeNews(Header(Selecting), 0, Describe(selected), Describe(handle));
        if (handle == selected || Notify(news))
        {
            return handle == selected;
        }

        ExpandAncestors(handle);
        selected = handle;
        Notify(news with { Header = Header(SelectionChanged) });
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
        if (!nodes.TryGetValue(handle, out var node) || (node.State & Expanded) != 0 == isExpanded)
        {
            return;
        }

        if (!isExpanded)
        {
            node.State &= ~Expanded;
        }
        else if (node.Children.Count > 0 && !Notify(new NodeNews(Header(Expanding), Open, default, Describe(handle))))
        {
            node.State |= Expanded;
            Notify(new NodeNews(Header(ExpansionChanged), Open, default, Describe(handle)));
        }
    }

    /// <summary>TVITEMW.</summary>
    private record struct ItemInfo(
        int Mask, nint Handle, int State, int StateMask, nint Text, int Capacity, int Image, int SelectedImage,
        int Children, nint Key);

    /// <summary>TVINSERTSTRUCTW.</summary>
    private record struct Insertion(nint Parent, nint After, ItemInfo Item);

    /// <summary>NMTREEVIEWW.</summary>
    private record struct NodeNews(NotifyHeader Header, int Action, ItemInfo Old, ItemInfo New, Point At = default);

    private sealed class Node(nint parent)
    {
        public nint Parent => parent;

        public List<nint> Children { get; } = [];

        public int State { get; set; }
    }
}
