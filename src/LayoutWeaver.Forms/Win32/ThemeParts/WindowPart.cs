namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class WINDOW.</summary>
internal enum WindowPart
{
    WP_CAPTION = 1,
}
