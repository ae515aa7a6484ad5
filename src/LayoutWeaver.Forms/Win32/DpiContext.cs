namespace LayoutWeaver.Forms.Win32;

/// <summary>The handles that stand for a mode of DPI awareness.</summary>
internal enum DpiContext
{
    DPI_AWARENESS_CONTEXT_UNAWARE = -1,
    DPI_AWARENESS_CONTEXT_SYSTEM_AWARE = -2,
    DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE = -3,
    DPI_AWARENESS_CONTEXT_PER_MONITOR_AWARE_V2 = -4,
    DPI_AWARENESS_CONTEXT_UNAWARE_GDISCALED = -5,
}
