using LayoutWeaver.Drawing.Desktop;
using static LayoutWeaver.Drawing.Interop.SystemParameterAction;

namespace LayoutWeaver.Forms.Desktop;

/// <summary>The user's settings: those of a new Windows account, with every animation turned off.</summary>
internal static class Preferences
{
    public const int CaretBlinkTime = 530;
    public const int DoubleClickTime = 500;

    /// <summary>English (United States), as a locale and as a keyboard layout.</summary>
    public const int Language = 0x0409;

    private const int Off = 0, On = 1;

    /// <summary>The value of a setting that is one number or flag, or null for any other.</summary>
    public static int? Get(SystemParameterAction setting) => setting switch
    {
        SPI_GETBORDER => Metrics.Current.SizingBorder,
        SPI_ICONHORIZONTALSPACING or SPI_ICONVERTICALSPACING => Metrics.Current.IconSpacing,
        SPI_GETCARETWIDTH or SPI_GETFOCUSBORDERWIDTH or SPI_GETFOCUSBORDERHEIGHT => Metrics.Border,
        SPI_GETKEYBOARDSPEED => 31,
        SPI_GETKEYBOARDDELAY => 1,
        SPI_GETMOUSEHOVERWIDTH or SPI_GETMOUSEHOVERHEIGHT => 4,
        SPI_GETMOUSEHOVERTIME or SPI_GETMENUSHOWDELAY => 400,
        SPI_GETWHEELSCROLLLINES or SPI_GETWHEELSCROLLCHARS => 3,
        SPI_GETMOUSESPEED => 10,
        SPI_GETFONTSMOOTHINGTYPE => 1, // Grey, not ClearType.
        SPI_GETFONTSMOOTHINGCONTRAST => 1200,
        SPI_GETICONTITLEWRAP or SPI_GETDRAGFULLWINDOWS or SPI_GETFONTSMOOTHING or SPI_GETFLATMENU => On,
        SPI_GETMENUDROPALIGNMENT or SPI_GETKEYBOARDPREF or SPI_GETSNAPTODEFBUTTON => Off,

        // Animations, shadows, keyboard cues and window tracking.
        >= SPI_GETACTIVEWINDOWTRACKING and <= SPI_GETACTIVEWNDTRKTIMEOUT => Off,
        _ => null,
    };
}
