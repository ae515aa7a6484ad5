using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Themes;

/// <summary>What a theme handle stands for: the parts of one kind of control, by their numbers in vsstyle.h.</summary>
internal sealed class ThemeClass
{
    private static readonly DelegateManager<ThemeClass> Table = new();

    private static readonly Dictionary<string, ThemeClass> ByName =
        "BUTTON COMBOBOX EDIT HEADER PROGRESS REBAR SCROLLBAR SPIN STATUS TAB TOOLBAR TRACKBAR TREEVIEW WINDOW"
            .Split(' ')
            .ToDictionary(name => name, name => new ThemeClass(name), StringComparer.OrdinalIgnoreCase);

    private static readonly ArrowDirection[] Directions =
        [ArrowDirection.Up, ArrowDirection.Down, ArrowDirection.Left, ArrowDirection.Right];

    private readonly string name;

    private ThemeClass(string name) => (this.name, Handle) = (name, Table.Add(this));

    public delegate void Painter(DeviceContext context, Rectangle bounds);

    public nint Handle { get; }

    /// <summary>
    /// Finds a class by its name, which may follow that of an application: <c>Explorer::TreeView</c>.
    /// </summary>
    public static ThemeClass? Open(string name) => ByName.GetValueOrDefault(name[(name.LastIndexOf(':') + 1)..]);

    public static ThemeClass From(nint handle) => Table.Get(handle) ?? throw new ArgumentNullException(nameof(handle));

    /// <summary>How to draw a part in a state, or null if the theme lacks that part.</summary>
    public Painter? Find(int part, int state)
    {
        // Parts with several looks number their states in fours: normal, hot, pressed, disabled.
        var (look, mood) = (Math.Max(state - 1, 0) / 4, (Mood)((Math.Max(state - 1, 0) % 4) + 1));
        return (name, part) switch
        {
            ("BUTTON", 1) => (c, r) => Theme.PushButton(c, r.Inset(1), look > 0 ? Mood.Focused : mood),
            ("BUTTON", 2) => (c, r) => Theme.RadioButton(c, r, mood, isChecked: look == 1),
            ("BUTTON", 3) => (c, r) => Theme.CheckBox(c, r, mood, (CheckState)Math.Min(look, 2)),
            ("BUTTON", 4) => Theme.GroupBox,
            ("COMBOBOX", 1 or 6 or 7) => (c, r) => Theme.DropArrow(c, r, mood),
            ("COMBOBOX", 2 or 4) => (c, r) => Theme.Field(c, r, mood, Color.White),
            ("COMBOBOX", 5) => (c, r) => Theme.PushButton(c, r, mood),
            ("EDIT", 1) => (c, r) => Theme.Field(c, r, mood, mood == Mood.Disabled ? Palette.Control : Color.White),
            ("HEADER", 1 or 2 or 3) => (c, r) => Theme.ColumnHeader(c, r, mood),
            ("PROGRESS", 1 or 2) => Theme.ProgressTrough,
            ("PROGRESS", >= 3 and <= 6) => (c, r) => c.Fill(r, Theme.Progress),
            ("REBAR", 1 or 2) => (c, r) => c.Fill(Rule(r, isUpright: part == 1), Palette.ControlDark),
            ("REBAR", 0 or 3) or ("SCROLLBAR", >= 4 and <= 7) => (c, r) => c.Fill(r, Palette.Control),
            ("REBAR", 4) => (c, r) => Theme.DropArrow(c, r, mood),
            ("SCROLLBAR", 1) => (c, r) => Theme.ScrollArrow(c, r, mood, Directions[look % 4]),
            ("SCROLLBAR", 2 or 3 or 8 or 9) => Theme.ScrollThumb,
            ("SCROLLBAR", 10) or ("STATUS", 3) => Theme.SizeGrip,
            ("SPIN", >= 1 and <= 4) =>
                (c, r) => Theme.SpinButton(c, r, mood, Directions[part > 2 ? 6 - part : part - 1]),
            ("STATUS", 0 or 1 or 2) => Theme.StatusBar,
            ("TAB", >= 1 and <= 8) => (c, r) => Theme.Tab(c, r, isSelected: mood == Mood.Pressed),
            ("TAB", 9) => (c, r) => Theme.Tab(c, r, isSelected: true),
            ("TAB", 10) or ("WINDOW", 1) => (c, r) => c.Fill(r, Color.White),
            ("TOOLBAR", >= 0 and <= 4) => (c, r) => Theme.ToolButton(c, r, look > 0 ? Mood.Pressed : mood),
            ("TOOLBAR", 5 or 6) => (c, r) => c.Fill(Rule(r, isUpright: part == 5), Palette.ControlDark),
            ("TRACKBAR", 1 or 2) => Theme.SliderTrack,
            ("TRACKBAR", >= 3 and <= 8) => (c, r) => Theme.SliderThumb(c, r, look > 0 ? Mood.Disabled : Mood.Normal),
            ("TRACKBAR", 9 or 10) => (c, r) => c.Fill(r, Palette.ControlDark),
            ("TREEVIEW", 2) => (c, r) => Glyph.BoldChevron
                .Pointing(state == 2 ? ArrowDirection.Down : ArrowDirection.Right)
                .Draw(c, r, Palette.GrayText),
            _ => null,
        };
    }

    public Size SizeOf(int part) => (name, part) switch
    {
        ("BUTTON", 2 or 3) => new Size(Metrics.Current.CheckBox, Metrics.Current.CheckBox),
        ("TRACKBAR", 3 or 4 or 5) => new Size(Display.Scale(11), Display.Scale(19)),
        ("TRACKBAR", 6 or 7 or 8) => new Size(Display.Scale(19), Display.Scale(11)),
        ("SCROLLBAR", _) => new Size(Metrics.Current.ScrollBar, Metrics.Current.ScrollBar),
        _ => new Size(Metrics.Current.SmallIcon, Metrics.Current.SmallIcon),
    };

    /// <summary>The room between the edge of a part and its content.</summary>
    public int MarginOf(int part) => (name, part) switch
    {
        ("BUTTON", 1 or 4) => 3,
        ("EDIT" or "COMBOBOX" or "PROGRESS", _) => 1,
        _ => 0,
    };

    public bool IsPartlyTransparent(int part) => (name, part) is ("BUTTON" or "TOOLBAR" or "TREEVIEW", _)
        or ("COMBOBOX", 1 or 6 or 7) or ("REBAR", 1 or 2 or 4) or ("SCROLLBAR", 10) or ("STATUS", 3);

    public Color TextColor(int part, int state)
    {
        var isDisabled = (name, part) == ("BUTTON", 4) ? state == 2 : state > 0 && state % 4 == 0;
        return isDisabled ? Theme.DisabledText : Color.Black;
    }

    /// <summary>The value of a TMT_* colour property, or null if the theme has none.</summary>
    public Color? ColorOf(int part, int state, int property) => property switch
    {
        3801 => Theme.FieldBorder,
        3802 => Color.White,
        3803 => TextColor(part, state),
        3823 => Palette.Highlight,
        _ => null,
    };

    private static Rectangle Rule(Rectangle bounds, bool isUpright) =>
        isUpright ? bounds.Centered(1, bounds.Height - 4) : bounds.Centered(bounds.Width - 4, 1);
}
