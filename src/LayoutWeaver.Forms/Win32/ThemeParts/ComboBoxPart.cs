namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class COMBOBOX.</summary>
internal enum ComboBoxPart
{
    CP_DROPDOWNBUTTON = 1,
    CP_BACKGROUND = 2,
    CP_BORDER = 4,
    CP_READONLY = 5,
    CP_DROPDOWNBUTTONRIGHT = 6,
    CP_DROPDOWNBUTTONLEFT = 7,
}
