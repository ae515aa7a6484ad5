using System.Globalization;
using LayoutWeaver.Forms.Controls.Choices;
using LayoutWeaver.Forms.Controls.Editing;
using LayoutWeaver.Forms.Controls.ListViews;
using LayoutWeaver.Forms.Controls.Sliders;
using LayoutWeaver.Forms.Controls.Tabs;
using LayoutWeaver.Forms.Controls.Tips;
using LayoutWeaver.Forms.Controls.TreeViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Accessibility;

/// <summary>What Windows' own accessible object says of a window, where Windows Forms adds nothing.</summary>
internal static class StandardFacts
{
    private const int Percent = 100;

    /// <summary>The facts of a window or its client area, for child zero, or else of one of its parts.</summary>
    public static Facts? Of(Window window, ObjectId part, int child) =>
        child != 0 ? PartFacts.Of(window, child - 1)
        : part == OBJID_WINDOW ? new Facts(AccessibleRole.Window, window.Text, StateOf(window), window.ScreenBounds)
        : new Facts(RoleOf(window), NameOf(window), StateOf(window) | OwnStateOf(window), window.ScreenClientArea)
        {
            Value = ValueOf(window),
        };

    public static AccessibleStates StateOf(Window window) =>
        (window.Has(WS_VISIBLE) ? 0 : AccessibleStates.Invisible)
        | (window.IsEnabled ? AccessibleStates.Focusable : AccessibleStates.Unavailable)
        | (window.HasFocus ? AccessibleStates.Focused : 0);

    private static AccessibleRole RoleOf(Window window) => window.Native switch
    {
        ButtonControl => ((ButtonStyles)window.Style & BS_TYPEMASK) switch
        {
            BS_GROUPBOX => AccessibleRole.Grouping,
            BS_RADIOBUTTON => AccessibleRole.RadioButton,
            <= BS_DEFPUSHBUTTON or BS_OWNERDRAW => AccessibleRole.PushButton,
            _ => AccessibleRole.CheckButton,
        },
        ComboBoxControl => AccessibleRole.ComboBox,
        EditControl => AccessibleRole.Text,
        ListBoxControl or ListViewControl => AccessibleRole.List,
        ProgressControl => AccessibleRole.ProgressBar,
        ScrollBarControl => AccessibleRole.ScrollBar,
        StaticControl => AccessibleRole.StaticText,
        TabStripControl => AccessibleRole.PageTabList,
        ToolTipControl => AccessibleRole.ToolTip,
        TrackBarControl => AccessibleRole.Slider,
        TreeViewControl => AccessibleRole.Outline,
        _ => AccessibleRole.Client,
    };

    /// <summary>The text of a field is its value, and not its name.</summary>
    private static string? NameOf(Window window) =>
        window.Native is EditControl or ComboBoxControl || window.Text == "" ? null : window.Text;

    private static AccessibleStates OwnStateOf(Window window) => window.Native switch
    {
        ButtonControl => (CheckState)window.Send(BM_GETCHECK) switch
        {
            CheckState.Checked => AccessibleStates.Checked,
            CheckState.Indeterminate => AccessibleStates.Mixed,
            _ => 0,
        },
        ComboBoxControl =>
            window.Send(CB_GETDROPPEDSTATE) != 0 ? AccessibleStates.Expanded : AccessibleStates.Collapsed,
        EditControl edit => (edit.IsEditable ? 0 : AccessibleStates.ReadOnly)
            | (window.Send(EM_GETPASSWORDCHAR) == 0 ? 0 : AccessibleStates.Protected),
        ListBoxControl { SelectsMany: true } => AccessibleStates.MultiSelectable,
        ProgressControl or StaticControl => AccessibleStates.ReadOnly,
        _ => 0,
    };

    private static string? ValueOf(Window window) => window.Native switch
    {
        EditControl edit => window.Send(EM_GETPASSWORDCHAR) == 0 ? edit.Buffer.Text : null,
        ComboBoxControl => window.Send(WM_GETTEXTLENGTH) > 0 ? window.Text : "",
        ProgressControl =>
            Share(window.Send(PBM_GETPOS), window.Send(PBM_GETRANGE, 1), window.Send(PBM_GETRANGE)) + "%",
        TrackBarControl => Share(window.Send(TBM_GETPOS), window.Send(TBM_GETRANGEMIN), window.Send(TBM_GETRANGEMAX)),
        ScrollBarControl { Range: var range } => Share(range.Position, range.Minimum, range.LastPosition),
        _ => null,
    };

    private static string Share(long position, long least, long greatest) =>
        ((position - least) * Percent / Math.Max(1, greatest - least)).ToString(CultureInfo.InvariantCulture);
}
