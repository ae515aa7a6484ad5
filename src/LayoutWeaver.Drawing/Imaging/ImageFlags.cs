namespace LayoutWeaver.Drawing.Imaging;

[Flags]
internal enum ImageFlags
{
    None = 0,
    Scalable = 0x1,
    HasAlpha = 0x2,
    ColorSpaceRgb = 0x10,
    ColorSpaceCmyk = 0x20,
    ColorSpaceGray = 0x40,
    HasRealDpi = 0x1000,
    HasRealPixelSize = 0x2000,
    ReadOnly = 0x10000,
    FullWidth = 0x40000,

    /// <summary>What GDI+ reports of a copy of a GDI bitmap or an icon.</summary>
    FromHandle = ColorSpaceRgb | HasRealPixelSize | ReadOnly | FullWidth,
}
