namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class TAB.</summary>
internal enum TabPart
{
    TABP_TABITEM = 1,
    TABP_TOPTABITEMBOTHEDGE = 8,
    TABP_PANE = 9,
    TABP_BODY = 10,
}
