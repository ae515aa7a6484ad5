using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class UxTheme_Delegate
{
    private const string OneColorMode = "Only `Application.SetColorMode` makes the system's controls dark.";
    private const int LeastColorDepth = 15;

    /// <summary>For each accent colour, a pointer to its name. They live as long as the process.</summary>
    private static readonly nint[] ImmersiveNames = ListImmersiveNames();

    public static HResult GetThemeDocumentationProperty(char* file, char* property, nint value, int capacity)
    {
        Memory.WriteText(value, capacity, new string(property).ToUpperInvariant() switch
        {
            "DISPLAYNAME" or "THEMENAME" => "Aero",
            _ => "",
        });
        return S_OK;
    }

    public static HResult GetThemeBool(nint theme, int part, int state, int property, out int value)
    {
        var isKnown = (ThemeProperty)property == TMT_TRANSPARENT;
        value = isKnown && ThemeClass.From(theme).IsPartlyTransparent(part) ? 1 : 0;
        return isKnown ? S_OK : E_PROP_ID_UNSUPPORTED;
    }

    public static HResult GetThemeEnumValue(nint theme, int part, int state, int property, out int value)
    {
        const int BT_BORDERFILL = 1;
        value = (ThemeProperty)property == TMT_BGTYPE ? BT_BORDERFILL : 0;
        return value == 0 ? E_PROP_ID_UNSUPPORTED : S_OK;
    }

    public static HResult GetThemeMetric(nint theme, Hdc context, int part, int state, int property, out int value) =>
        GetThemeInt(theme, part, state, property, out value);

    public static HResult GetThemeMargins(
        nint theme, Hdc context, int part, int state, int property, nint bounds, out Rect margins)
    {
        var width = ThemeClass.From(theme).MarginOf(part);
        margins = Rectangle.FromLTRB(width, width, width, width);
        return (ThemeProperty)property is TMT_SIZINGMARGINS or TMT_CONTENTMARGINS ? S_OK : E_PROP_ID_UNSUPPORTED;
    }

    public static HResult GetThemeFont(nint theme, Hdc context, int part, int state, int property, out LogFont font)
    {
        var found = (ThemeProperty)property == TMT_FONT ? ThemeClass.From(theme).FontOf(part) : null;
        font = found ?? default;
        return found is null ? E_PROP_ID_UNSUPPORTED : S_OK;
    }

    /// <summary>This theme is drawn, and so has no files, strings or positions.</summary>
    public static HResult GetThemeFilename(nint theme, int part, int state, int property, nint name, int capacity) =>
        E_PROP_ID_UNSUPPORTED;

    public static HResult GetThemeString(nint theme, int part, int state, int property, nint text, int capacity) =>
        E_PROP_ID_UNSUPPORTED;

    public static HResult GetThemePosition(nint theme, int part, int state, int property, nint point) =>
        E_PROP_ID_UNSUPPORTED;

    public static HResult GetThemeTransitionDuration(nint theme, int part, int from, int to, int property, out int time)
    {
        time = 0;
        return S_OK;
    }

    public static bool GetThemeSysBool(nint theme, int property) => (ThemeProperty)property == TMT_FLATMENUS;

    public static HResult GetThemeSysInt(nint theme, int property, out int value)
    {
        value = (ThemeProperty)property == TMT_MINCOLORDEPTH ? LeastColorDepth : 0;
        return value == 0 ? E_PROP_ID_UNSUPPORTED : S_OK;
    }

    public static ColorRef GetThemeSysColor(nint theme, int index) => Palette.FromIndex((SystemColorIndex)index);

    public static int GetThemeSysSize(nint theme, int index) => Metrics.Current[(SystemMetric)index];

    public static HResult GetThemeSysFont(nint theme, int property, out LogFont font)
    {
        font = StockObjects.MessageFont.Description;
        return (ThemeProperty)property is >= TMT_CAPTIONFONT and <= TMT_ICONTITLEFONT ? S_OK : E_INVALIDARG;
    }

    /// <summary>GetImmersiveColorSetCount.</summary>
    public static int _94() => 1;

    /// <summary>GetImmersiveColorFromColorSetEx, which answers an unknown colour with magenta.</summary>
    public static uint _95(int set, int color, bool ignoresHighContrast, int cacheMode) =>
        (uint)ColorTranslator.ToWin32(ImmersiveColors.At(color) ?? Color.Magenta) | ((uint)byte.MaxValue << AlphaShift);

    /// <summary>GetImmersiveColorTypeFromName.</summary>
    public static int _96(char* name) => ImmersiveColors.Find(new string(name));

    /// <summary>GetImmersiveUserColorSetPreference.</summary>
    public static int _98(bool checksRegistry, bool skipsCheckOnFailure) => 0;

    /// <summary>GetImmersiveColorNamedTypeByIndex.</summary>
    public static nint _100(int index) => ImmersiveNames.ElementAtOrDefault(index);

    /// <summary>ShouldAppsUseDarkMode.</summary>
    public static bool _132() => Palette.IsDark;

    /// <summary>ShouldSystemUseDarkMode.</summary>
    public static bool _138() => Palette.IsDark;

    /// <summary>RefreshImmersiveColorPolicyState.</summary>
    [DoesNothing(OneColorMode)]
    public static void _104()
    {
    }

    /// <summary>AllowDarkModeForWindow.</summary>
    [DoesNothing(OneColorMode)]
    public static bool _133(Hwnd window, bool allows) => false;

    /// <summary>SetPreferredAppMode.</summary>
    [DoesNothing(OneColorMode)]
    public static int _135(int mode) => 0;

    /// <summary>FlushMenuThemes.</summary>
    [DoesNothing(OneColorMode)]
    public static void _136()
    {
    }

    private static nint[] ListImmersiveNames() =>
    [
        .. ImmersiveColors.Names.Select(name =>
        {
            var entry = Marshal.AllocHGlobal(sizeof(nint));
            Memory.At<nint>(entry) = Marshal.StringToHGlobalUni(name);
            return entry;
        }),
    ];
}
