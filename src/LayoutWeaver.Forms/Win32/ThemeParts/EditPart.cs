namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class EDIT.</summary>
internal enum EditPart
{
    EP_EDITTEXT = 1,
}
