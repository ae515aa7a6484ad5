using LayoutWeaver.Drawing.Geometry;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>An Effect, of any kind that System.Drawing offers.</summary>
internal sealed class GpEffect(Guid id)
{
    private const float LargestRadius = 256;

    private static readonly Dictionary<Guid, Kind> Kinds = new()
    {
        [new("633C80A4-1843-482B-9EF2-BE2834C5FDD4")] = new(4, Blur),
        [new("63CBF3EE-C526-402C-8F71-62C540BF5142")] = new(8, Sharpen),
        [new("718F2615-7933-40E3-A511-5F68FE14DD74")] = OfColors(ColorMatrix.ElementCount * 4, ColorEffects.Matrix),
        [new("A7CE72A9-0F7F-40D7-B3CC-D0C02D5C3212")] = OfColors(4 * 256, ColorEffects.LookupTable),
        [new("D3A1DBE1-8EC4-4C17-9F4C-EA97AD1C343D")] = OfColors(8, ColorEffects.BrightnessContrast),
        [new("99C354EC-2A31-4F3A-8C34-17A803B33A25")] = OfColors(12, ColorEffects.Levels),
        [new("1077AF00-2848-4441-9489-44AD4C2D7A2C")] = OfColors(8, ColorEffects.Tint),
        [new("537E597D-251E-48DA-9664-29CA496B70F8")] = OfColors(12, ColorEffects.Balance),
        [new("DD6A0022-58E4-4A67-9D9B-D48EB881A53D")] = OfColors(12, ColorEffects.Curve),
    };

    private readonly Kind kind = Kinds.GetValueOrDefault(id)
        ?? throw new NotSupportedException($"GdipCreateEffect: LayoutWeaver.Drawing does not have the effect {id}.");

    private Filter? filter;

    /// <summary>Gives a new surface for the area.</summary>
    private delegate SKBitmap Filter(PixelStore pixels, Rectangle area);

    public int ParametersSize => kind.ParametersSize;

    public void SetParameters(ReadOnlySpan<byte> values) => filter = kind.Create([.. values]);

    public void Apply(GpBitmap bitmap, Rectangle area)
    {
        bitmap.RequireUnlocked();
        area.Intersect(bitmap.Bounds);
        Require.That(area.HasArea() && filter is not null);
        using var result = filter(bitmap.Pixels, area);
        result.AsBuffer().CopyTo(new Rectangle(default, area.Size), bitmap.Pixels.Stored(area), area.Location);
        bitmap.Pixels.Edited(area);
    }

    private static Kind OfColors(int parametersSize, Func<byte[], Func<uint, uint>> create) =>
        new(parametersSize, parameters => new ColorAdjustment { Custom = create(parameters) }.Apply);

    private static Filter Blur(byte[] parameters)
    {
        var radius = BitConverter.ToSingle(parameters);
        Require.That(radius is >= 0 and <= LargestRadius);
        return (pixels, area) => Blurred(pixels, area, radius);
    }

    /// <summary>An unsharp mask: each pixel moves away from the blurred image.</summary>
    private static Filter Sharpen(byte[] parameters)
    {
        var (blur, percent) = (Blur(parameters), BitConverter.ToSingle(parameters, sizeof(float)));
        Require.That(percent is >= 0 and <= 100);
        return (pixels, area) =>
        {
            var result = blur(pixels, area);
            var (source, rows) = (pixels.Surface.AsBuffer(), result.AsBuffer());
            for (var y = 0; y < area.Height; y++)
            {
                var row = rows.Words(y);
                var original = source.Words(area.Y + y)[area.X..];
                for (var x = 0; x < row.Length; x++)
                {
                    var sharp = Argb.ToVector(Argb.Unpremultiply(original[x]));
                    var detail = (sharp - Argb.ToVector(Argb.Unpremultiply(row[x]))) with { W = 0 };
                    row[x] = Argb.Premultiply(Argb.FromVector(sharp + (detail * percent / 50)));
                }
            }

            return result;
        };
    }

    private static SKBitmap Blurred(PixelStore pixels, Rectangle area, float radius)
    {
        // The radius is where the kernel ends, at about two deviations.
        var deviation = radius / 2;
        var result = Surfaces.Create(area.Width, area.Height);
        using var source = pixels.Surface.AsImage(area);
        using var blur = SKImageFilter.CreateBlur(
            deviation, deviation, SKShaderTileMode.Clamp, null, SKRect.Create(area.Width, area.Height));
        using var paint = new SKPaint { ImageFilter = blur };
        using var canvas = new SKCanvas(result);
        canvas.DrawImage(source, 0, 0, default(SKSamplingOptions), paint);
        return result;
    }

    private sealed record Kind(int ParametersSize, Func<byte[], Filter> Create);
}
