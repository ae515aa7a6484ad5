namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class TOOLBAR.</summary>
internal enum ToolBarPart
{
    TP_BUTTON = 1,
    TP_DROPDOWNBUTTON = 2,
    TP_SPLITBUTTON = 3,
    TP_SPLITBUTTONDROPDOWN = 4,
    TP_SEPARATOR = 5,
    TP_SEPARATORVERT = 6,
}
