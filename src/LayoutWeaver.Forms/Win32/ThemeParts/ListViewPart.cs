namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the LISTVIEW class.</summary>
internal enum ListViewPart
{
    LVP_LISTITEM = 1,
}
