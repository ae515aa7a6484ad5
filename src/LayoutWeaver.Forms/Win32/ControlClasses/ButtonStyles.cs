namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a button. The lowest four bits are a number, not flags.</summary>
[Flags]
internal enum ButtonStyles
{
    BS_PUSHBUTTON = 0,
    BS_DEFPUSHBUTTON = 0x1,
    BS_RADIOBUTTON = 0x4,
    BS_GROUPBOX = 0x7,
    BS_OWNERDRAW = 0xB,
    BS_TYPEMASK = 0xF,
    BS_RIGHTBUTTON = 0x20,
    BS_LEFT = 0x100,
    BS_RIGHT = 0x200,
    BS_CENTER = BS_LEFT | BS_RIGHT,
    BS_TOP = 0x400,
    BS_BOTTOM = 0x800,
    BS_VCENTER = BS_TOP | BS_BOTTOM,
    BS_PUSHLIKE = 0x1000,
}
