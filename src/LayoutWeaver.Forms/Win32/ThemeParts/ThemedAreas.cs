namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>What SetThemeAppProperties lets the theme draw.</summary>
[Flags]
internal enum ThemedAreas
{
    STAP_ALLOW_NONCLIENT = 0x1,
    STAP_ALLOW_CONTROLS = 0x2,
}
