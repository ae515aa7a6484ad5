namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The parts of a window, as accessibility numbers them.</summary>
internal enum ObjectId
{
    OBJID_WINDOW = 0,
    OBJID_CLIENT = -4,
    OBJID_VSCROLL = -5,
    OBJID_HSCROLL = -6,
}
