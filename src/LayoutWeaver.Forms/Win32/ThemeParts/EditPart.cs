namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class EDIT.</summary>
internal enum EditPart
{
    EP_EDITTEXT = 1,
    EP_BACKGROUND = 3,
    EP_BACKGROUNDWITHBORDER = 5,
    EP_EDITBORDER_NOSCROLL = 6,
    EP_EDITBORDER_HSCROLL = 7,
    EP_EDITBORDER_VSCROLL = 8,
    EP_EDITBORDER_HVSCROLL = 9,
}
