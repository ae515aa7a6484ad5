using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>
/// A combo box: as on Windows, a list box and perhaps an edit control, to which it passes most requests.
/// </summary>
internal sealed class ComboBoxControl(Window window) : NativeControl(window)
{
    private const int GetSelection = 0x140, SetLimit = 0x141, SetSelection = 0x142, Clear = 0x14B;
    private const int SetCurrent = 0x14E, ShowDropDown = 0x14F, SetItemHeight = 0x153, GetItemHeight = 0x154;
    private const int IsDroppedDown = 0x157;
    private const int SelectionChanged = 1, EditChanged = 5, EditUpdating = 6, Opened = 7, Closed = 8, Committed = 9;
    private const int Simple = 1, PickOnly = 3, AnyHeight = 0x400;
    private const int ListId = 1000, EditId = 1001, Border = 3;

    private static readonly Dictionary<int, int> ListRequests = new()
    {
        [0x143] = ListBoxControl.Add,
        [0x144] = ListBoxControl.Delete,
        [0x146] = ListBoxControl.GetCount,
        [0x147] = ListBoxControl.GetCurrent,
        [0x148] = ListBoxControl.GetText,
        [0x149] = ListBoxControl.GetTextLength,
        [0x14A] = ListBoxControl.Insert,
        [SetItemHeight] = ListBoxControl.SetItemHeight,
        [GetItemHeight] = ListBoxControl.GetItemHeight,
    };

    private Window? list;
    private Window? edit;
    private int? fieldHeight;
    private bool isDroppedDown;

    protected override int WantedKeys => 0x81;

    private int Kind => (int)Window.Style & 3;

    private int ClosedHeight => (fieldHeight ?? (Font.Height + 2)) + (2 * Border);

    private ListItems? Items => (list?.Native as ListBoxControl)?.Items;

    private string SelectedText => Items?[Items.Selected]?.Text ?? "";

    private Rectangle Button => Place(new Rectangle(
        Window.Bounds.Width - Metrics.Current.ScrollBar - 1, 1, Metrics.Current.ScrollBar, ClosedHeight - 2));

    private Rectangle Field => Place(new Rectangle(0, 0, Window.Bounds.Width, ClosedHeight)
        .Inset(new Padding(Border, Border, Border + (Kind == Simple ? 0 : Metrics.Current.ScrollBar), Border)));

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM.Create:
                CreateParts();
                return 0;
            case WM.NonClientCalculateSize:
                return 0;
            case WM.PositionChanging when Kind != Simple:
                ref var position = ref message.Data<WindowPosition>();
                position.Bounds = position.Bounds with { Height = ClosedHeight };
                return 0;
            case WM.Size:
                Arrange();
                return 0;
            case WM.SetFont:
                edit?.Send(message);
                list?.Send(message);
                return base.Process(message);
            case WM.Enable:
                edit?.Enable(Window.IsEnabled);
                list?.Enable(Window.IsEnabled);
                return Changed();
            case WM.SetFocus or WM.LeftButtonDown:
                Window.Thread.Input.SetFocus(edit ?? Window);
                return Changed(edit?.Send(EditControl.SetSelection, 0, -1) ?? 0);
            case WM.SetText:
                return SetText(message.Text);
            case WM.GetText or WM.GetTextLength:
                Window.Text = edit?.Text ?? SelectedText;
                return base.Process(message);
            case WM.KeyDown or WM.Char:
                return list?.Send(message) ?? 0;
            case WM.Command:
                Relay(message.L, message.Index >> 16);
                return 0;
            case WM.DrawItem or WM.MeasureItem:
                return Window.Parent?.Send(message with { W = Window.Id }) ?? 0;
            default:
                return Serve(message) ?? base.Process(message);
        }
    }

    protected override void OnFontChanged() => Arrange();

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) = AskColors(context, Window.IsEnabled ? WM.EditColors : WM.StaticColors);
        var box = client with { Height = ClosedHeight };
        var isOwnerDrawn = HasStyle(ListBoxControl.OwnerDrawn);
        if (Kind == PickOnly && !isOwnerDrawn)
        {
            Theme.PushButton(context, box, Mood == Mood.Focused ? Mood.Hot : Mood);
            var flags = GdiText.PlainLine | Direction;
            context.DrawText(SelectedText, Field.Inset(new Padding(1, 0, 1, 0)), text, flags);
        }
        else
        {
            Theme.Field(context, box, Mood, back);
        }

        if (Kind == PickOnly && isOwnerDrawn)
        {
            AskToDraw(context, Items?.Selected ?? -1, Field, DrawItemState.ComboBoxEdit);
        }

        if (Kind != Simple)
        {
            Theme.DropArrow(context, Button, Mood);
        }
    }

    private nint? Serve(WindowMessage message)
    {
        switch (message.Id)
        {
            case GetSelection:
                return edit?.Send(message with { Id = EditControl.GetSelection });
            case SetSelection:
                return edit?.Send(EditControl.SetSelection, message.Point.X, message.Point.Y);
            case SetLimit:
                return edit?.Send(EditControl.SetLimit, message.W);
            case Clear:
                list?.Send(ListBoxControl.Clear);
                return SetText("");
            case SetCurrent:
                var selected = list?.Send(ListBoxControl.SetCurrent, message.W);
                SetText(SelectedText);
                return selected;
            case SetItemHeight when message.Index < 0:
                fieldHeight = message.Value;
                Arrange();
                return 0;
            case GetItemHeight when message.Index < 0:
                return ClosedHeight - (2 * Border);
            case IsDroppedDown:
                return WindowMessage.Flag(isDroppedDown);
            case ShowDropDown when isDroppedDown != (message.W != 0) && Kind != Simple:
                isDroppedDown = message.W != 0;
                Command(isDroppedDown ? Opened : Closed);
                return 1;
            default:
                return ListRequests.TryGetValue(message.Id, out var id) ? list?.Send(message with { Id = id }) : null;
        }
    }

    /// <summary>Turns the news from a part into news of the whole.</summary>
    private void Relay(nint sender, int code)
    {
        if (sender == list?.Handle && code == ListBoxControl.SelectionChanged)
        {
            SetText(SelectedText);
            Command(Committed);
            Command(SelectionChanged);
        }
        else if (sender == edit?.Handle && edit.Send(EditControl.GetModified) != 0
            && code is EditControl.TextUpdating or EditControl.TextChanged)
        {
            list?.Send(ListBoxControl.SetCurrent, -1);
            Command(code == EditControl.TextChanged ? EditChanged : EditUpdating);
        }
    }

    private nint SetText(string text)
    {
        edit?.Send(WM.SetText, 0, text);
        return Changed(1);
    }

    // Windows Forms finds the parts by their order: the list comes first in a simple combo box, and last in others.
    private void CreateParts()
    {
        var listStyle = ((int)Window.Style & ListBoxControl.OwnerDrawn)
            | (HasStyle(AnyHeight) ? ListBoxControl.AnyHeight : 0);
        list = Kind == Simple
            ? CreatePart("ListBox", ListId, listStyle, WindowStyles.Visible | WindowStyles.Border)
            : null;
        edit = Kind == PickOnly ? null : CreatePart("Edit", EditId, EditControl.ScrollsSideways, WindowStyles.Visible);
        list ??= CreatePart("ListBox", ListId, listStyle, WindowStyles.None);
        SetText(Window.Text);
    }

    private Window? CreatePart(string className, int id, int ownStyle, WindowStyles style)
    {
        const ExtendedStyles Inherited =
            ExtendedStyles.RightAligned | ExtendedStyles.RightToLeftReading | ExtendedStyles.LeftScrollBar;
        return Lifetime.Create(SystemClasses.Resolve(className), new CreationInfo
        {
            Parent = Window.Handle,
            Menu = id,
            Style = style | WindowStyles.Child | (WindowStyles)ownStyle | (Window.Style & WindowStyles.Disabled),
            ExtendedStyle = ExtendedStyles.NoParentNotify | (Window.ExtendedStyle & Inherited),
        });
    }

    private void Arrange()
    {
        edit?.Move(Field.Inset(new Padding(1, 1, 0, 0)));
        if (Kind == Simple)
        {
            list?.Move(Window.ClientRectangle.Inset(new Padding(0, ClosedHeight, 0, 0)));
        }
        else if (Window.Bounds.Height != ClosedHeight)
        {
            Window.Move(Window.Bounds);
        }
    }

    private Rectangle Place(Rectangle part) =>
        Window.Has(ExtendedStyles.RightAligned) ? part.Mirrored(Window.Bounds.Width) : part;
}
