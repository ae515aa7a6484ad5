namespace LayoutWeaver.Drawing.Interop;

/// <summary>The codes of BitBlt. The third byte of each is its truth table.</summary>
internal enum RasterOperation
{
    DSTINVERT = 0x55_0009,
    SRCCOPY = 0xCC_0020,
    PATCOPY = 0xF0_0021,
}
