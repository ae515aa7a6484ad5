namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a combo box. The lowest two bits are a number, not flags.</summary>
[Flags]
internal enum ComboBoxStyles
{
    CBS_SIMPLE = 0x1,
    CBS_DROPDOWN = 0x2,
    CBS_DROPDOWNLIST = 0x3,
    CBS_OWNERDRAWFIXED = 0x10,
    CBS_OWNERDRAWVARIABLE = 0x20,
    CBS_NOINTEGRALHEIGHT = 0x400,
}
