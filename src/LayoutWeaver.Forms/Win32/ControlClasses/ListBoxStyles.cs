namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a list box.</summary>
[Flags]
internal enum ListBoxStyles
{
    LBS_MULTIPLESEL = 0x8,
    LBS_OWNERDRAWFIXED = 0x10,
    LBS_OWNERDRAWVARIABLE = 0x20,
    LBS_USETABSTOPS = 0x80,
    LBS_NOINTEGRALHEIGHT = 0x100,
    LBS_MULTICOLUMN = 0x200,
    LBS_WANTKEYBOARDINPUT = 0x400,
    LBS_EXTENDEDSEL = 0x800,
    LBS_DISABLENOSCROLL = 0x1000,
    LBS_NOSEL = 0x4000,
}
