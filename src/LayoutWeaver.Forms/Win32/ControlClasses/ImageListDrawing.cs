namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>How a picture of an image list is drawn.</summary>
[Flags]
internal enum ImageListDrawing
{
    ILD_TRANSPARENT = 0x1,
    ILD_BLEND25 = 0x2,
    ILD_BLEND50 = 0x4,
    ILD_MASK = 0x10,
    ILD_OVERLAYMASK = 0xF00,
    ILD_SCALE = 0x2000,
}
