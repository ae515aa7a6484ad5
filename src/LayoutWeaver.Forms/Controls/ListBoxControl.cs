using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A list box, alone or as the list of a combo box.</summary>
internal sealed partial class ListBoxControl(Window window) : NativeControl(window)
{
    public const int Add = 0x180, Insert = 0x181, Delete = 0x182, Clear = 0x184, SetCurrent = 0x186;
    public const int GetCurrent = 0x188, GetText = 0x189, GetTextLength = 0x18A, GetCount = 0x18B;
    public const int SetItemHeight = 0x1A0, GetItemHeight = 0x1A1;
    public const int OwnerDrawn = 0x30, AnyHeight = 0x100;
    public const int SelectionChanged = 1;

    private const int SetSelected = 0x185, GetSelected = 0x187, GetTop = 0x18E, CountSelected = 0x190;
    private const int GetSelection = 0x191, SetExtent = 0x194, SetColumnWidth = 0x195, SetTop = 0x197;
    private const int GetItemBounds = 0x198, SetCaret = 0x19E, GetCaret = 0x19F, HitTest = 0x1A9;
    private const int Toggles = 8, VariableHeight = 0x20, Tabs = 0x80, Columns = 0x200, Extends = 0x800;
    private const int AlwaysScrolls = 0x1000, NoSelection = 0x4000;
    private const int Failure = -1;

    private int? itemHeight;
    private int? columnWidth;
    private int top;

    public ListItems Items { get; } = new();

    public override Mood? FieldMood => Window.IsEnabled ? Mood.Normal : Mood.Disabled;

    protected override int WantedKeys => 0x81;

    private bool SelectsMany => HasStyle(Toggles | Extends);

    public override nint Process(WindowMessage message)
    {
        if ((Read(message) ?? Write(message)) is { } result)
        {
            return result;
        }

        if (message.Id == WM.Size)
        {
            FitWholeItems();
            UpdateScrollBars();
        }

        return base.Process(message);
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) = AskColors(context, WM.ListBoxColors);
        context.Fill(client, back);
        foreach (var (index, bounds) in VisibleItems())
        {
            var item = Items[index]!;
            var hasCaret = Window.HasFocus && index == Items.Caret;
            if (HasStyle(OwnerDrawn))
            {
                var state = (item.IsSelected ? DrawItemState.Selected : 0)
                    | (hasCaret ? DrawItemState.Focus : 0)
                    | (Window.IsEnabled ? 0 : DrawItemState.Disabled)
                    | ((Window.HiddenCues & 1) != 0 ? DrawItemState.NoFocusRect : 0);
                AskToDraw(context, index, bounds, state);
                continue;
            }

            var flags = GdiText.PlainLine | Direction | (HasStyle(Tabs) ? DT_EXPANDTABS : 0);
            context.Fill(bounds, item.IsSelected ? Palette.Highlight : back);
            context.DrawText(
                item.Text, bounds.Inset(new Padding(2, 0, 2, 0)), item.IsSelected ? Color.White : text, flags);
            if (hasCaret && (Window.HiddenCues & 1) == 0)
            {
                context.FocusRectangle(bounds, item.IsSelected ? Color.White : text);
            }
        }
    }

    protected override void OnFontChanged()
    {
        if (!HasStyle(OwnerDrawn))
        {
            FitWholeItems();
        }

        UpdateScrollBars();
    }

    private nint? Read(WindowMessage message)
    {
        var item = Items[message.Index];
        switch (message.Id)
        {
            case GetItemBounds:
                var bounds = BoundsOf(message.Index);
                message.Data<Rect>() = bounds;
                return WindowMessage.Flag(bounds.IntersectsWith(Window.ClientRectangle));
            case GetSelection:
                var selection = Items.Selection.Take(message.Index).ToArray();
                selection.CopyTo(message.Items<int>(selection.Length));
                return selection.Length;
        }

        return message.Id switch
        {
            GetCount => Items.Count,
            GetCurrent => SelectsMany ? Items.Caret : Items.Selected,
            GetCaret => Items.Caret,
            GetTop => top,
            CountSelected => SelectsMany ? Items.Selection.Count() : Failure,
            GetItemHeight => HeightOf(message.Index),
            GetSelected or GetText or GetTextLength when item is null => Failure,
            GetSelected => WindowMessage.Flag(item!.IsSelected),
            GetText => Memory.WriteText(message.L, item!.Text.Length + 1, item.Text),
            GetTextLength => item!.Text.Length,
            HitTest => ItemAt(message.Point) ?? WindowMessage.Pack(Items.Count - 1, 1),
            _ => null,
        };
    }

    private nint? Write(WindowMessage message)
    {
        nint result = 0;
        switch (message.Id)
        {
            case Add or Insert:
                result = Measure(Items.Insert(message.Id == Add ? -1 : message.Index, message.Text));
                break;
            case Delete when Items[message.Index] is not null:
                Items.RemoveAt(message.Index);
                result = Items.Count;
                break;
            case Clear:
                Items.Clear();
                break;
            case SetCurrent:
                result = Reveal(Items.SelectOnly(message.Index));
                break;
            case SetSelected when message.Value < 0:
                Items.SelectAll(message.W != 0);
                break;
            case SetSelected:
                Items[message.Value]?.IsSelected = message.W != 0;
                Items.Caret = message.W != 0 ? Reveal(message.Value) : Items.Caret;
                break;
            case SetCaret:
                Items.Caret = Reveal(message.Index);
                break;
            case SetTop:
                top = message.Index;
                break;
            case SetItemHeight when HasStyle(VariableHeight):
                Items[message.Index]?.Height = message.Value;
                break;
            case SetItemHeight:
                itemHeight = message.Value;
                break;
            case SetColumnWidth:
                columnWidth = message.Index;
                break;
            case SetExtent:
                extent = message.Index;
                break;
            case WM.LeftButtonDown:
                Window.Thread.Input.SetFocus(Window);
                break;
            case WM.LeftButtonUp:
                Choose(ItemAt(message.Point), toggles: HasStyle(Toggles) || (SelectsMany && Control.ModifierKeys != 0));
                break;
            case WM.KeyDown or WM.Char:
                Choose(ItemFor(message), toggles: false);
                break;
            default:
                return null;
        }

        UpdateScrollBars();
        return Changed(result);
    }

    /// <summary>The item that a key moves to.</summary>
    private int? ItemFor(WindowMessage key) => (key.Id, (Keys)key.W) switch
    {
        (WM.Char, _) => Items.Find(((char)key.W).ToString(), Items.Selected),
        (_, Keys.Up) => Items.Caret - 1,
        (_, Keys.Down) => Items.Selected < 0 ? 0 : Items.Caret + 1,
        (_, Keys.Home) => 0,
        (_, Keys.End) => Items.Count - 1,
        _ => null,
    };

    private void Choose(int? choice, bool toggles)
    {
        if (choice is not { } index || Items[index] is not { } item || HasStyle(NoSelection))
        {
            return;
        }

        item.IsSelected = toggles ? !item.IsSelected : Items.SelectOnly(index) == index;
        Items.Caret = Reveal(index);
        Command(SelectionChanged);
    }

    private int Measure(int index)
    {
        if (HasStyle(VariableHeight))
        {
            var question = new ItemToMeasure(0, (int)Window.Id, index, 0, Font.Height, 0);
            Window.Parent?.Send(WM.MeasureItem, Window.Id, ref question);
            Items[index]?.Height = question.Height;
        }

        return index;
    }
}
