namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class BUTTON.</summary>
internal enum ButtonPart
{
    BP_PUSHBUTTON = 1,
    BP_RADIOBUTTON = 2,
    BP_CHECKBOX = 3,
    BP_GROUPBOX = 4,
}
