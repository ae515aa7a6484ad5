namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The states of an item of a list view.</summary>
[Flags]
internal enum ListViewStates
{
    LVIS_FOCUSED = 0x1,
    LVIS_SELECTED = 0x2,
    LVIS_CUT = 0x4,
    LVIS_DROPHILITED = 0x8,
    LVIS_OVERLAYMASK = 0xF00,
    LVIS_STATEIMAGEMASK = 0xF000,
}
