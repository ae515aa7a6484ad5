namespace LayoutWeaver.Drawing.Interop;

/// <summary>The codes of BitBlt. The third byte of each is its truth table.</summary>
internal enum RasterOperation
{
    SRCCOPY = 0xCC_0020,
    PATCOPY = 0xF0_0021,
}
