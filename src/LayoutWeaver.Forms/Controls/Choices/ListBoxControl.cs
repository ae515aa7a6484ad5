using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls.Editing;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Choices;

/// <summary>A list box, alone or as the list of a combo box.</summary>
internal sealed class ListBoxControl : NativeControl
{
    public const int LB_ERR = -1;

    private const int TextIndent = 2;

    private readonly ListBoxInput input;
    private readonly DialogTabs tabs = new();

    public ListBoxControl(Window window)
        : base(window)
    {
        Layout = new ListBoxLayout(window, Items, () => Font);
        input = new ListBoxInput(window, Items, Layout, Command);
    }

    public ListItems Items { get; } = new();

    public ListBoxLayout Layout { get; }

    public bool SelectsMany => HasStyle(LBS_MULTIPLESEL | LBS_EXTENDEDSEL);

    public override Mood? FieldMood => Window.IsEnabled ? Mood.Normal : Mood.Disabled;

    protected override DialogCodes WantedKeys => DLGC_WANTARROWS | DLGC_WANTCHARS;

    private bool IsOwnerDrawn => HasStyle(LBS_OWNERDRAWFIXED | LBS_OWNERDRAWVARIABLE);

    public override nint Process(WindowMessage message)
    {
        if ((DropDown.Intercept(Window, message) ?? Read(message)) is { } answer)
        {
            return answer;
        }

        if ((Write(message) ?? (input.React(message) ? 0 : null)) is { } result)
        {
            Layout.UpdateScrollBars();
            return Changed(result);
        }

        if (message.Id == WM_SIZE)
        {
            Layout.FitWholeItems();
            Layout.UpdateScrollBars();
        }

        return base.Process(message);
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) = AskColors(context, WM_CTLCOLORLISTBOX);
        context.Fill(client, back);
        foreach (var (index, bounds) in Layout.VisibleItems)
        {
            var isSelected = Items.Hot is { } hot ? index == hot : Items[index]!.IsSelected;
            var (hasCaret, hidesFocus) =
                (Window.HasFocus && index == Items.Caret, Window.HiddenCues.HasFlag(UISF_HIDEFOCUS));
            if (IsOwnerDrawn)
            {
                var state = (isSelected ? DrawItemState.Selected : 0)
                    | (hasCaret ? DrawItemState.Focus : 0)
                    | (Window.IsEnabled ? 0 : DrawItemState.Disabled)
                    | (hidesFocus ? DrawItemState.NoFocusRect : 0);
                AskToDraw(context, index, bounds, state);
                continue;
            }

            var ink = isSelected ? Palette.HighlightText : text;
            context.Fill(bounds, isSelected ? Palette.Highlight : back);
            DrawLabel(context, Items[index]!.Text, bounds.Inset(new Padding(TextIndent, 0, TextIndent, 0)), ink);
            if (hasCaret && !hidesFocus)
            {
                context.FocusRectangle(bounds, ink);
            }
        }
    }

    protected override void OnFontChanged()
    {
        if (!IsOwnerDrawn)
        {
            Layout.FitWholeItems();
        }

        Layout.UpdateScrollBars();
    }

    private void DrawLabel(DeviceContext context, string text, Rectangle box, Color color)
    {
        var options = GdiText.Options(Font, box.Size, GdiText.PlainLine | Direction);
        using var cell = context.Nested(box);
        cell.Select(Font);
        cell.DrawLayout(
            new(text, HasStyle(LBS_USETABSTOPS) ? options with { TabStops = tabs.For(Font) } : options),
            new Point(0, (box.Height - Font.Height) / 2),
            color);
    }

    private nint? Read(WindowMessage message)
    {
        var item = Items[message.Index];
        switch ((ListBoxMessage)message.Id)
        {
            case LB_GETITEMRECT:
                var bounds = Layout.BoundsOf(Math.Clamp(message.Index, 0, Items.Count));
                message.Data<Rect>() = bounds;
                return WindowMessage.Flag(bounds.IntersectsWith(Window.ClientRectangle));
            case LB_GETSELITEMS:
                var selection = Items.Selection.Take(message.Index).ToArray();
                selection.CopyTo(message.Items<int>(selection.Length));
                return selection.Length;
        }

        return (ListBoxMessage)message.Id switch
        {
            LB_GETCOUNT => Items.Count,
            LB_GETCURSEL => SelectsMany ? Items.Caret : Items.Selected,
            LB_GETCARETINDEX => Items.Caret,
            LB_GETANCHORINDEX => Items.Anchor,
            LB_GETTOPINDEX => Layout.Top,
            LB_GETHORIZONTALEXTENT => Layout.Extent,
            LB_GETSELCOUNT => SelectsMany ? Items.Selection.Count() : LB_ERR,
            LB_GETITEMHEIGHT => Layout.HeightOf(message.Index),
            LB_FINDSTRING => Items.Find(message.Text, message.Index),
            LB_FINDSTRINGEXACT => Items.Find(message.Text, message.Index, isExact: true),
            LB_GETSEL or LB_GETTEXT or LB_GETTEXTLEN or LB_GETITEMDATA or LB_SETITEMDATA or LB_DELETESTRING
                when item is null => LB_ERR,
            LB_GETSEL => WindowMessage.Flag(item!.IsSelected),
            LB_GETTEXT => Memory.WriteText(message.L, item!.Text.Length + 1, item.Text),
            LB_GETTEXTLEN => item!.Text.Length,
            LB_GETITEMDATA => item!.Data,
            LB_ITEMFROMPOINT => Layout.ItemAt(message.Point) ?? WindowMessage.Pack(Items.Count - 1, 1),
            _ => null,
        };
    }

    private nint? Write(WindowMessage message)
    {
        switch ((ListBoxMessage)message.Id)
        {
            case LB_ADDSTRING:
                return Measure(Items.Insert(-1, message.Text));
            case LB_INSERTSTRING:
                return Measure(Items.Insert(message.Index, message.Text));
            case LB_DELETESTRING:
                Items.RemoveAt(message.Index);
                return Items.Count;
            case LB_SETCURSEL:
                return Layout.Reveal(Items.SelectOnly(message.Index));
            case LB_SELECTSTRING:
                var found = Items.Find(message.Text, message.Index);
                return found < 0 ? LB_ERR : Layout.Reveal(Items.SelectOnly(found));
            case LB_SETTABSTOPS:
                tabs.Set(message);
                return 1;
            case LB_RESETCONTENT:
                Items.Clear();
                break;
            case LB_SETITEMDATA:
                Items[message.Index]!.Data = message.L;
                break;
            case LB_SETSEL when message.Value < 0:
                Items.SelectAll(message.W != 0);
                break;
            case LB_SETSEL:
                Items[message.Value]?.IsSelected = message.W != 0;
                Items.Caret = Items.Anchor = message.W != 0 ? Layout.Reveal(message.Value) : Items.Caret;
                break;
            case LB_SELITEMRANGE:
                Items.SelectRange((ushort)message.Point.X, (ushort)message.Point.Y, message.W != 0);
                break;
            case LB_SETCARETINDEX:
                Items.Caret = Layout.Reveal(message.Index);
                break;
            case LB_SETANCHORINDEX:
                Items.Anchor = message.Index;
                break;
            case LB_SETTOPINDEX:
                Layout.Top = message.Index;
                break;
            case LB_SETITEMHEIGHT when HasStyle(LBS_OWNERDRAWVARIABLE):
                Items[message.Index]?.Height = message.Value;
                break;
            case LB_SETITEMHEIGHT:
                Layout.ItemHeight = message.Value;
                break;
            case LB_SETCOLUMNWIDTH:
                Layout.ChosenColumnWidth = message.Index;
                break;
            case LB_SETHORIZONTALEXTENT:
                Layout.Extent = message.Index;
                break;
            default:
                return null;
        }

        return 0;
    }

    private int Measure(int index)
    {
        if (HasStyle(LBS_OWNERDRAWVARIABLE))
        {
            var question = new ItemToMeasure(0, (int)Window.Id, index, 0, Font.Height, 0);
            Listener?.Send(WM_MEASUREITEM, Window.Id, ref question);
            Items[index]?.Height = question.Height;
        }

        return index;
    }
}
