namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages that the newer controls share.</summary>
internal enum CommonMessage
{
    CCM_SETVERSION = 0x2007,
    CCM_GETVERSION = 0x2008,
}
