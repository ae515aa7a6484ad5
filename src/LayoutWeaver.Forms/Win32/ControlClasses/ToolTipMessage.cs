namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a tool tip.</summary>
internal enum ToolTipMessage
{
    TTM_ADDTOOLW = 0x432,
}
