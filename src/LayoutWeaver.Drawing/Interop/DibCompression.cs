namespace LayoutWeaver.Drawing.Interop;

/// <summary>How the bits after a BITMAPINFOHEADER are stored.</summary>
internal enum DibCompression
{
    BI_RGB = 0,
    BI_BITFIELDS = 3,
    BI_JPEG = 4,
    BI_PNG = 5,
}
