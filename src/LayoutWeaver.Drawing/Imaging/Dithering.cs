using System.Numerics;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>Reduces an image to a format or a palette with fewer colours.</summary>
internal static class Dithering
{
    /// <summary>The rank of a pixel in the ordered-dither matrix whose side is the given power of two.</summary>
    public static int Bayer(int x, int y, int side)
    {
        var rank = 0;
        for (var bit = 1; bit < side; bit <<= 1)
        {
            rank = (rank << 2) | (((x ^ y) & bit) != 0 ? 2 : 0) | ((y & bit) != 0 ? 1 : 0);
        }

        return rank;
    }

    /// <summary>A copy in black and white, as the image would look on paper. Text stays crisp.</summary>
    public static PixelBuffer Threshold(PixelBuffer source)
    {
        var target = PixelBuffer.Allocate(source.Size, PixelFormat.Indexed1);
        var row = new uint[source.Size.Width];
        for (var y = 0; y < source.Size.Height; y++)
        {
            source.Read(0, y, row);
            foreach (ref var color in row.AsSpan())
            {
                var ink = (255 - Argb.Brightness(color)) * (color >> 24) / 255;
                color = ink < 128 ? 1u : 0;
            }

            PixelWriter.WriteIndexes(target.Row(y), 1, 0, row);
        }

        return target;
    }

    /// <summary>
    /// In an indexed target, pixels with less alpha than the threshold are transparent; the rest opaque.
    /// </summary>
    public static void Convert(PixelBuffer source, PixelBuffer target, DitherType dither, float alphaThreshold)
    {
        var side = Require.Defined(dither) switch
        {
            DitherType.Ordered4x4 or DitherType.Spiral4x4 or DitherType.DualSpiral4x4 => 4,
            DitherType.Ordered8x8 or DitherType.Spiral8x8 or DitherType.DualSpiral8x8 => 8,
            DitherType.Ordered16x16 => 16,
            _ => 1,
        };
        var isIndexed = target.Format.IsIndexed();
        var levels = isIndexed ? MathF.Round(MathF.Cbrt(target.Palette.Colors.Length))
            : target.Format.Depth() > 16 ? 256
            : 32;
        var spread = 255 / Math.Max(levels - 1, 1);
        var row = new uint[source.Size.Width];
        var (errors, errorsBelow) = (new Vector4[row.Length + 2], new Vector4[row.Length + 2]);
        Span<uint> pixel = stackalloc uint[1];
        for (var y = 0; y < source.Size.Height; y++)
        {
            source.Read(0, y, row);
            for (var x = 0; x < row.Length; x++)
            {
                var alpha = !isIndexed ? row[x] & Argb.Opaque : row[x] >> 24 < alphaThreshold ? 0 : Argb.Opaque;
                var bias = (((Bayer(x, y, side) + 0.5f) / (side * side)) - 0.5f) * spread;
                var biased = Argb.FromVector(Argb.ToVector(row[x]) + errors[x + 1] + new Vector4(bias));
                var wanted = alpha | (biased & ~Argb.Opaque);
                target.Write(x, y, [wanted]);
                if (dither == DitherType.ErrorDiffusion && alpha != 0)
                {
                    // Floyd and Steinberg's weights.
                    target.Read(x, y, pixel);
                    var error = (Argb.ToVector(wanted) - Argb.ToVector(pixel[0])) / 16;
                    errors[x + 2] += error * 7;
                    errorsBelow[x] += error * 3;
                    errorsBelow[x + 1] += error * 5;
                    errorsBelow[x + 2] += error;
                }
            }

            (errors, errorsBelow) = (errorsBelow, errors);
            Array.Clear(errorsBelow);
        }
    }
}
