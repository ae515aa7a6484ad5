namespace LayoutWeaver.Drawing.Interop;

/// <summary>The flags of SetTextAlign.</summary>
[Flags]
internal enum TextAlignment
{
    TA_LEFT = 0,
    TA_UPDATECP = 0x1,
    TA_RIGHT = 0x2,
    TA_CENTER = 0x6,
    TA_BOTTOM = 0x8,
    TA_BASELINE = 0x18,
    TA_RTLREADING = 0x100,
}
