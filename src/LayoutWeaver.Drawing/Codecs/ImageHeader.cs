using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>What GDI+ reports of a file and Skia's decoders do not.</summary>
/// <param name="Format">DontCare for 24 bits or 32, as the file is opaque or not.</param>
internal sealed record ImageHeader(PixelFormat Format)
{
    public const float InchesPerMeter = 39.3701f;

    public Palette? Palette { get; init; }

    /// <summary>Zero where the file does not say.</summary>
    public SizeF Dpi { get; init; }

    public List<PropertyItem> Properties { get; init; } = [];

    public ImageFlags ColorSpace { get; init; } = ImageFlags.ColorSpaceRgb;

    public static int PerMeter(float dpi) => (int)MathF.Round(dpi * InchesPerMeter);

    public GpBitmap ToBitmap(PixelStore pixels)
    {
        var bitmap = new GpBitmap(pixels) { Properties = Properties };
        bitmap.SourceFlags = bitmap.Flags | ColorSpace | ImageFlags.HasRealPixelSize | ImageFlags.ReadOnly;
        if (Dpi is { Width: > 0, Height: > 0 })
        {
            bitmap.Dpi = Dpi;
            bitmap.SourceFlags |= ImageFlags.HasRealDpi;
        }

        return bitmap;
    }
}
