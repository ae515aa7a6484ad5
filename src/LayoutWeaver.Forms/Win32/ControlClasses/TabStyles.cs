namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a tab control.</summary>
[Flags]
internal enum TabStyles
{
    TCS_BOTTOM = 0x2,
    TCS_RIGHT = TCS_BOTTOM,
    TCS_VERTICAL = 0x80,
    TCS_BUTTONS = 0x100,
    TCS_MULTILINE = 0x200,
    TCS_FIXEDWIDTH = 0x400,
    TCS_OWNERDRAWFIXED = 0x2000,
    TCS_TOOLTIPS = 0x4000,
}
