namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a tree view.</summary>
[Flags]
internal enum TreeViewStyles
{
    TVS_HASBUTTONS = 0x1,
    TVS_HASLINES = 0x2,
    TVS_LINESATROOT = 0x4,
    TVS_EDITLABELS = 0x8,
    TVS_DISABLEDRAGDROP = 0x10,
    TVS_SHOWSELALWAYS = 0x20,
    TVS_CHECKBOXES = 0x100,
    TVS_TRACKSELECT = 0x200,
    TVS_INFOTIP = 0x800,
    TVS_FULLROWSELECT = 0x1000,
    TVS_NOSCROLL = 0x2000,
    TVS_NONEVENHEIGHT = 0x4000,
    TVS_NOHSCROLL = 0x8000,
}
