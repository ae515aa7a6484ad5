namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The times that a tool tip waits.</summary>
internal enum ToolTipDelay
{
    TTDT_AUTOMATIC = 0,
    TTDT_RESHOW = 1,
    TTDT_AUTOPOP = 2,
    TTDT_INITIAL = 3,
}
