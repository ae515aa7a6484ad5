using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Choices;

/// <summary>The list of a combo box: a child if it always shows, and otherwise a pop-up.</summary>
internal sealed class ComboList
{
    public const int Id = 1000;

    private const int DefaultVisibleItems = 30;

    private static readonly Dictionary<ComboBoxMessage, ListBoxMessage> Requests = new()
    {
        [CB_ADDSTRING] = LB_ADDSTRING,
        [CB_DELETESTRING] = LB_DELETESTRING,
        [CB_FINDSTRING] = LB_FINDSTRING,
        [CB_FINDSTRINGEXACT] = LB_FINDSTRINGEXACT,
        [CB_GETCOUNT] = LB_GETCOUNT,
        [CB_GETCURSEL] = LB_GETCURSEL,
        [CB_GETHORIZONTALEXTENT] = LB_GETHORIZONTALEXTENT,
        [CB_GETITEMDATA] = LB_GETITEMDATA,
        [CB_GETITEMHEIGHT] = LB_GETITEMHEIGHT,
        [CB_GETLBTEXT] = LB_GETTEXT,
        [CB_GETLBTEXTLEN] = LB_GETTEXTLEN,
        [CB_GETTOPINDEX] = LB_GETTOPINDEX,
        [CB_INSERTSTRING] = LB_INSERTSTRING,
        [CB_RESETCONTENT] = LB_RESETCONTENT,
        [CB_SELECTSTRING] = LB_SELECTSTRING,
        [CB_SETCURSEL] = LB_SETCURSEL,
        [CB_SETHORIZONTALEXTENT] = LB_SETHORIZONTALEXTENT,
        [CB_SETITEMDATA] = LB_SETITEMDATA,
        [CB_SETITEMHEIGHT] = LB_SETITEMHEIGHT,
        [CB_SETTOPINDEX] = LB_SETTOPINDEX,
    };

    private readonly Window combo;
    private int width;
    private int visibleItems = DefaultVisibleItems;

    public ComboList(Window combo, bool dropsDown)
    {
        this.combo = combo;
        var style = (Style.HasFlag(CBS_OWNERDRAWFIXED) ? LBS_OWNERDRAWFIXED : 0)
            | (Style.HasFlag(CBS_OWNERDRAWVARIABLE) ? LBS_OWNERDRAWVARIABLE : 0)
            | (Style.HasFlag(CBS_NOINTEGRALHEIGHT) || dropsDown ? LBS_NOINTEGRALHEIGHT : 0);
        DropDown = dropsDown ? new DropDown(combo, "ListBox", (WindowStyles)style) : null;
        Window = DropDown?.Popup ?? CreatePart(combo, "ListBox", Id, (WindowStyles)style | WS_BORDER);
        Window.Id = Id;
    }

    public Window Window { get; }

    public DropDown? DropDown { get; }

    public bool IsOpen => DropDown?.IsOpen ?? false;

    public ListItems Items => Control.Items;

    public string SelectedText => Items[Items.Selected]?.Text ?? "";

    private ListBoxControl Control => (ListBoxControl)Window.Native!;

    private ComboBoxStyles Style => (ComboBoxStyles)combo.Style;

    private int Width => Math.Max(width, combo.Bounds.Width);

    /// <summary>As on Windows, the height that a program gives the list counts only without whole items.</summary>
    private Rectangle DroppedBounds
    {
        get
        {
            var rows = Enumerable.Range(0, Math.Clamp(Items.Count, 1, visibleItems));
            var height = rows.Sum(Control.Layout.HeightOf) + (2 * Metrics.Border);
            height = Style.HasFlag(CBS_NOINTEGRALHEIGHT) && Window.Bounds.Height > 0
                ? Items.Count > visibleItems ? Window.Bounds.Height : Math.Min(height, Window.Bounds.Height)
                : height;
            return DropDown?.BoundsFor(new Size(Width, height), combo.Has(WS_EX_RIGHT)) ?? Window.ScreenBounds;
        }
    }

    public static Window CreatePart(Window combo, string className, int id, WindowStyles style)
    {
        const ExtendedStyles Inherited = WS_EX_RIGHT | WS_EX_RTLREADING | WS_EX_LEFTSCROLLBAR;
        return Lifetime.Create(SystemClasses.Resolve(className), new CreationInfo
        {
            Parent = combo.Handle,
            Menu = id,
            Style = style | WS_CHILD | WS_VISIBLE | (combo.Style & WS_DISABLED),
            ExtendedStyle = WS_EX_NOPARENTNOTIFY | (combo.ExtendedStyle & Inherited),
        })!;
    }

    /// <summary>Shows the open list, with the selected item at its top.</summary>
    public void Show()
    {
        DropDown?.Show(DroppedBounds);
        Items.Hot = null;
        Window.Send(LB_SETTOPINDEX, Items.Selected);
    }

    public nint? Serve(WindowMessage message)
    {
        switch ((ComboBoxMessage)message.Id)
        {
            case CB_GETDROPPEDSTATE:
                return WindowMessage.Flag(IsOpen);
            case CB_SETDROPPEDWIDTH:
                width = message.Index;
                return Width;
            case CB_GETDROPPEDWIDTH:
                return Width;
            case CB_SETMINVISIBLE:
                visibleItems = Math.Max(1, message.Index);
                return 1;
            case CB_GETMINVISIBLE:
                return visibleItems;
            case CB_GETDROPPEDCONTROLRECT:
                message.Data<Rect>() = Rectangle.Union(combo.ScreenBounds, DroppedBounds);
                return 1;
            case var other:
                return Requests.TryGetValue(other, out var id) ? Window.Send(id, message.W, message.L) : null;
        }
    }
}
