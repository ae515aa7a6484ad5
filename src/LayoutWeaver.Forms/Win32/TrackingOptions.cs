namespace LayoutWeaver.Forms.Win32;

/// <summary>What TrackMouseEvent asks for.</summary>
[Flags]
internal enum TrackingOptions
{
    TME_HOVER = 0x1,
    TME_LEAVE = 0x2,
    TME_NONCLIENT = 0x10,
    TME_QUERY = 0x4000_0000,
    TME_CANCEL = int.MinValue,
}
