using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Fonts;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Themes;

/// <summary>What a theme handle stands for: the parts of one kind of control.</summary>
internal sealed class ThemeClass
{
    private const int ButtonMargin = 3, RuleMargin = 2, InstructionEm = 16;

    /// <summary>Parts with several looks number their states in fours: normal, hot, pressed, disabled.</summary>
    private const int StatesPerLook = 4;

    private static readonly DelegateManager<ThemeClass> Table = new();

    private static readonly Dictionary<string, ThemeClass> ByName = new(StringComparer.OrdinalIgnoreCase)
    {
        ["BUTTON"] = new(typeof(ButtonPart)),
        ["COMBOBOX"] = new(typeof(ComboBoxPart)),
        ["EDIT"] = new(typeof(EditPart)),
        ["HEADER"] = new(typeof(HeaderPart)),
        ["LISTVIEW"] = new(typeof(ListViewPart)),
        ["PROGRESS"] = new(typeof(ProgressPart)),
        ["REBAR"] = new(typeof(RebarPart)),
        ["SCROLLBAR"] = new(typeof(ScrollBarPart)),
        ["SPIN"] = new(typeof(SpinPart)),
        ["STATUS"] = new(typeof(StatusPart)),
        ["TAB"] = new(typeof(TabPart)),
        ["TEXTSTYLE"] = new(typeof(TextStylePart)),
        ["TOOLBAR"] = new(typeof(ToolBarPart)),
        ["TOOLTIP"] = new(typeof(ToolTipPart)),
        ["TRACKBAR"] = new(typeof(TrackBarPart)),
        ["TREEVIEW"] = new(typeof(TreeViewPart)),
        ["WINDOW"] = new(typeof(WindowPart)),
    };

    private static readonly ArrowDirection[] Directions =
        [ArrowDirection.Up, ArrowDirection.Down, ArrowDirection.Left, ArrowDirection.Right];

    private readonly Type parts;

    private ThemeClass(Type parts) => (this.parts, Handle) = (parts, Table.Add(this));

    public delegate void Painter(DeviceContext context, Rectangle bounds);

    public nint Handle { get; }

    /// <summary>
    /// Finds the first class of a list. A name may follow that of an application: <c>Explorer::TreeView;TreeView</c>.
    /// </summary>
    public static ThemeClass? Open(string names) => names.Split(';')
        .Select(name => ByName.GetValueOrDefault(name[(name.LastIndexOf(':') + 1)..]))
        .FirstOrDefault(found => found is not null);

    public static ThemeClass From(nint handle) => Table.Get(handle) ?? throw new ArgumentNullException(nameof(handle));

    /// <summary>How to draw a part in a state, or null if the theme lacks that part. Zero is the whole.</summary>
    public Painter? Find(int part, int state)
    {
        var (look, step) = Math.DivRem(Math.Max(state - 1, 0), StatesPerLook);
        var mood = Mood.Normal + step;
        return Named(part) switch
        {
            BP_PUSHBUTTON => (c, r) => Theme.PushButton(c, r.Inset(1), look > 0 ? Mood.Focused : mood),
            BP_RADIOBUTTON => (c, r) => Theme.RadioButton(c, r, mood, isChecked: look == 1),
            BP_CHECKBOX => (c, r) => Theme.CheckBox(c, r, mood, (CheckState)Math.Min(look, 2)),
            BP_GROUPBOX => Theme.GroupBox,
            CP_DROPDOWNBUTTON or CP_DROPDOWNBUTTONRIGHT or CP_DROPDOWNBUTTONLEFT or RP_CHEVRON =>
                (c, r) => Theme.DropArrow(c, r, mood),
            CP_BACKGROUND or CP_BORDER => (c, r) => Theme.Field(c, r, mood, Palette.Window),
            CP_READONLY => (c, r) => Theme.PushButton(c, r, mood),
            EP_EDITTEXT => (c, r) => Theme.Field(c, r, mood, mood == Mood.Disabled ? Palette.Control : Palette.Window),
            HP_HEADERITEM or HP_HEADERITEMLEFT or HP_HEADERITEMRIGHT => (c, r) => Theme.ColumnHeader(c, r, mood),
            EP_BACKGROUND => (c, r) => c.Fill(r, Palette.Window),
            >= EP_BACKGROUNDWITHBORDER and <= EP_EDITBORDER_HVSCROLL =>
                (c, r) => Theme.Field(c, r, mood, Palette.Window),
            HP_HEADERSORTARROW => (c, r) => Glyph.Chevron
                .Pointing(mood == Mood.Normal ? ArrowDirection.Up : ArrowDirection.Down)
                .Draw(c, r, Palette.GrayText),
            LVP_LISTITEM or TVP_TREEITEM => (c, r) => Theme.ToolButton(c, r, look > 0 ? Mood.Pressed : mood),
            TextStylePart => (c, r) => c.Fill(r, Color.Transparent),
            >= TTP_STANDARD and <= TTP_BALLOONTITLE => (c, r) => c.Box(r, Theme.TipBack, Theme.TipBorder),
            PP_BAR or PP_BARVERT => Theme.ProgressTrough,
            PP_CHUNK or PP_CHUNKVERT or PP_FILL or PP_FILLVERT => (c, r) => c.Fill(r, Theme.Progress),
            RP_GRIPPER or TP_SEPARATOR => (c, r) => c.Fill(Rule(r, isUpright: true), Palette.ControlDark),
            RP_GRIPPERVERT or TP_SEPARATORVERT => (c, r) => c.Fill(Rule(r, isUpright: false), Palette.ControlDark),
            (RebarPart)0 or RP_BAND or (>= SBP_LOWERTRACKHORZ and <= SBP_UPPERTRACKVERT) =>
                (c, r) => c.Fill(r, Palette.Control),
            SBP_ARROWBTN => (c, r) => Theme.ScrollArrow(c, r, mood, Directions[look % Directions.Length]),
            SBP_THUMBBTNHORZ or SBP_THUMBBTNVERT or SBP_GRIPPERHORZ or SBP_GRIPPERVERT => Theme.ScrollThumb,
            SBP_SIZEBOX or SP_GRIPPER => Theme.SizeGrip,
            SPNP_UP => (c, r) => Theme.SpinButton(c, r, mood, ArrowDirection.Up),
            SPNP_DOWN => (c, r) => Theme.SpinButton(c, r, mood, ArrowDirection.Down),
            SPNP_UPHORZ => (c, r) => Theme.SpinButton(c, r, mood, ArrowDirection.Right),
            SPNP_DOWNHORZ => (c, r) => Theme.SpinButton(c, r, mood, ArrowDirection.Left),
            (StatusPart)0 or SP_PANE or SP_GRIPPERPANE => Theme.StatusBar,
            >= TABP_TABITEM and <= TABP_TOPTABITEMBOTHEDGE =>
                (c, r) => Theme.Tab(c, r, isSelected: mood == Mood.Pressed),
            TABP_PANE => (c, r) => Theme.Tab(c, r, isSelected: true),
            TABP_BODY or WP_CAPTION => (c, r) => c.Fill(r, Palette.Window),
            (ToolBarPart)0 or TP_BUTTON or TP_DROPDOWNBUTTON or TP_SPLITBUTTON or TP_SPLITBUTTONDROPDOWN =>
                (c, r) => Theme.ToolButton(c, r, look > 0 ? Mood.Pressed : mood),
            TKP_TRACK or TKP_TRACKVERT => Theme.SliderTrack,
            >= TKP_THUMB and <= TKP_THUMBRIGHT =>
                (c, r) => Theme.SliderThumb(c, r, look > 0 ? Mood.Disabled : Mood.Normal),
            TKP_TICS or TKP_TICSVERT => (c, r) => c.Fill(r, Palette.ControlDark),
            TVP_GLYPH or TVP_HOTGLYPH => (c, r) => Glyph.BoldChevron
                .Pointing((GlyphState)state == GLPS_OPENED ? ArrowDirection.Down : ArrowDirection.Right)
                .Draw(c, r, Palette.GrayText),
            _ => null,
        };
    }

    public Size SizeOf(int part) => Named(part) switch
    {
        BP_RADIOBUTTON or BP_CHECKBOX => new Size(Metrics.Current.CheckBox, Metrics.Current.CheckBox),
        TKP_THUMB or TKP_THUMBBOTTOM or TKP_THUMBTOP => Theme.SliderThumbSize,
        TKP_THUMBVERT or TKP_THUMBLEFT or TKP_THUMBRIGHT =>
            new Size(Theme.SliderThumbSize.Height, Theme.SliderThumbSize.Width),
        ScrollBarPart => new Size(Metrics.Current.ScrollBar, Metrics.Current.ScrollBar),
        _ => new Size(Metrics.Current.SmallIcon, Metrics.Current.SmallIcon),
    };

    /// <summary>The room between the edge of a part and its content.</summary>
    public int MarginOf(int part) => Named(part) switch
    {
        BP_PUSHBUTTON or BP_GROUPBOX => ButtonMargin,
        EditPart or ComboBoxPart or ProgressPart => Metrics.Border,
        _ => 0,
    };

    public bool IsPartlyTransparent(int part) =>
        Named(part) is (ButtonPart and >= BP_PUSHBUTTON) or ToolBarPart or TreeViewPart
        or CP_DROPDOWNBUTTON or CP_DROPDOWNBUTTONRIGHT or CP_DROPDOWNBUTTONLEFT
        or RP_GRIPPER or RP_GRIPPERVERT or RP_CHEVRON or SBP_SIZEBOX or SP_GRIPPER;

    public Color TextColor(int part, int state)
    {
        var isDisabled = Named(part) is BP_GROUPBOX
            ? (GroupBoxState)state == GBS_DISABLED
            : state > 0 && state % StatesPerLook == 0;
        return isDisabled ? Theme.DisabledText : Named(part) switch
        {
            TEXT_MAININSTRUCTION => Palette.Shade(0x003399, 0x99CCFF),
            TEXT_HYPERLINKTEXT => Palette.Link,
            ToolTipPart => Theme.TipText,
            _ => Palette.ControlText,
        };
    }

    /// <summary>The font of a part that has one of its own.</summary>
    public LogFont? FontOf(int part) => (Named(part), StockObjects.MessageFont.Description) switch
    {
        (TEXT_MAININSTRUCTION, var font) => font with { Height = -Display.Scale(InstructionEm) },
        (TEXT_BODYTITLE, var font) => font with { Style = FontStyles.Bold },
        (TextStylePart, var font) => font,
        _ => null,
    };

    /// <summary>The value of a colour property, or null if the theme has none.</summary>
    public Color? ColorOf(int part, int state, ThemeProperty property) => property switch
    {
        TMT_BORDERCOLOR => Theme.FieldBorder,
        TMT_FILLCOLOR => Palette.Window,
        TMT_TEXTCOLOR => TextColor(part, state),
        TMT_ACCENTCOLORHINT => Palette.Highlight,
        _ => null,
    };

    private static Rectangle Rule(Rectangle bounds, bool isUpright) => isUpright
        ? bounds.Centered(1, bounds.Height - (2 * RuleMargin))
        : bounds.Centered(bounds.Width - (2 * RuleMargin), 1);

    /// <summary>Each class numbers its parts from one. As a member of its own enum, a part is unique.</summary>
    private object Named(int part) => Enum.ToObject(parts, part);
}
