using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A list box, alone or as the list of a combo box.</summary>
internal sealed partial class ListBoxControl(Window window) : NativeControl(window)
{
    private const int LB_ERR = -1;
    private const int TextIndent = 2;

    private int? itemHeight;
    private int? columnWidth;
    private int top;

    public ListItems Items { get; } = new();

    public override Mood? FieldMood => Window.IsEnabled ? Mood.Normal : Mood.Disabled;

    protected override DialogCodes WantedKeys => DLGC_WANTARROWS | DLGC_WANTCHARS;

    private bool SelectsMany => HasStyle(LBS_MULTIPLESEL | LBS_EXTENDEDSEL);

    private bool IsOwnerDrawn => HasStyle(LBS_OWNERDRAWFIXED | LBS_OWNERDRAWVARIABLE);

    public override nint Process(WindowMessage message)
    {
        if ((Read(message) ?? Write(message) ?? React(message)) is { } result)
        {
            return result;
        }

        if (message.Id == WM_SIZE)
        {
            FitWholeItems();
            UpdateScrollBars();
        }

        return base.Process(message);
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var (text, back) = AskColors(context, WM_CTLCOLORLISTBOX);
        context.Fill(client, back);
        foreach (var (index, bounds) in VisibleItems())
        {
            var item = Items[index]!;
            var hasCaret = Window.HasFocus && index == Items.Caret;
            if (IsOwnerDrawn)
            {
                var state = (item.IsSelected ? DrawItemState.Selected : 0)
                    | (hasCaret ? DrawItemState.Focus : 0)
                    | (Window.IsEnabled ? 0 : DrawItemState.Disabled)
                    | (Window.HiddenCues.HasFlag(UISF_HIDEFOCUS) ? DrawItemState.NoFocusRect : 0);
                AskToDraw(context, index, bounds, state);
                continue;
            }

            var flags = GdiText.PlainLine | Direction | (HasStyle(LBS_USETABSTOPS) ? DT_EXPANDTABS : 0);
            context.Fill(bounds, item.IsSelected ? Palette.Highlight : back);
            var label = bounds.Inset(new Padding(TextIndent, 0, TextIndent, 0));
            context.DrawText(item.Text, label, item.IsSelected ? Color.White : text, flags);
            if (hasCaret && !Window.HiddenCues.HasFlag(UISF_HIDEFOCUS))
            {
                context.FocusRectangle(bounds, item.IsSelected ? Color.White : text);
            }
        }
    }

    protected override void OnFontChanged()
    {
        if (!IsOwnerDrawn)
        {
            FitWholeItems();
        }

        UpdateScrollBars();
    }

    private nint? Read(WindowMessage message)
    {
        var item = Items[message.Index];
        switch ((ListBoxMessage)message.Id)
        {
            case LB_GETITEMRECT:
                var bounds = BoundsOf(message.Index);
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
            LB_GETTOPINDEX => top,
            LB_GETSELCOUNT => SelectsMany ? Items.Selection.Count() : LB_ERR,
            LB_GETITEMHEIGHT => HeightOf(message.Index),
            LB_GETSEL or LB_GETTEXT or LB_GETTEXTLEN when item is null => LB_ERR,
            LB_GETSEL => WindowMessage.Flag(item!.IsSelected),
            LB_GETTEXT => Memory.WriteText(message.L, item!.Text.Length + 1, item.Text),
            LB_GETTEXTLEN => item!.Text.Length,
            LB_ITEMFROMPOINT => ItemAt(message.Point) ?? WindowMessage.Pack(Items.Count - 1, 1),
            _ => null,
        };
    }

    private nint? Write(WindowMessage message)
    {
        nint result = 0;
        switch ((ListBoxMessage)message.Id)
        {
            case LB_ADDSTRING:
                result = Measure(Items.Insert(-1, message.Text));
                break;
            case LB_INSERTSTRING:
                result = Measure(Items.Insert(message.Index, message.Text));
                break;
            case LB_DELETESTRING when Items[message.Index] is not null:
                Items.RemoveAt(message.Index);
                result = Items.Count;
                break;
            case LB_RESETCONTENT:
                Items.Clear();
                break;
            case LB_SETCURSEL:
                result = Reveal(Items.SelectOnly(message.Index));
                break;
            case LB_SETSEL when message.Value < 0:
                Items.SelectAll(message.W != 0);
                break;
            case LB_SETSEL:
                Items[message.Value]?.IsSelected = message.W != 0;
                Items.Caret = message.W != 0 ? Reveal(message.Value) : Items.Caret;
                break;
            case LB_SETCARETINDEX:
                Items.Caret = Reveal(message.Index);
                break;
            case LB_SETTOPINDEX:
                top = message.Index;
                break;
            case LB_SETITEMHEIGHT when HasStyle(LBS_OWNERDRAWVARIABLE):
                Items[message.Index]?.Height = message.Value;
                break;
            case LB_SETITEMHEIGHT:
                itemHeight = message.Value;
                break;
            case LB_SETCOLUMNWIDTH:
                columnWidth = message.Index;
                break;
            case LB_SETHORIZONTALEXTENT:
                extent = message.Index;
                break;
            default:
                return null;
        }

        UpdateScrollBars();
        return Changed(result);
    }

    private int Measure(int index)
    {
        if (HasStyle(LBS_OWNERDRAWVARIABLE))
        {
            var question = new ItemToMeasure(0, (int)Window.Id, index, 0, Font.Height, 0);
            Window.Parent?.Send(WM_MEASUREITEM, Window.Id, ref question);
            Items[index]?.Height = question.Height;
        }

        return index;
    }
}
