namespace LayoutWeaver.Forms.Win32;

/// <summary>The modes of DPI awareness.</summary>
internal enum DpiAwareness
{
    DPI_AWARENESS_UNAWARE = 0,
    DPI_AWARENESS_SYSTEM_AWARE = 1,
    DPI_AWARENESS_PER_MONITOR_AWARE = 2,
}
