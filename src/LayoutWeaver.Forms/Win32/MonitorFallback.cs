namespace LayoutWeaver.Forms.Win32;

/// <summary>What the MonitorFrom functions give for a place off the screen.</summary>
internal enum MonitorFallback
{
    MONITOR_DEFAULTTONULL = 0,
}
