using System.Numerics;
using System.Runtime.CompilerServices;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>The 48- and 64-bit formats, whose channels GDI+ keeps as linear light from 0 to 8192.</summary>
internal static class DeepColor
{
    private const int Full = 8192;

    private static readonly int[] ToLinear = [.. Enumerable.Range(0, 256).Select(value => Linear(value / 255.0))];
    private static readonly byte[] FromLinear =
        [.. Enumerable.Range(0, Full + 1).Select(value => Encoded((double)value / Full))];

    /// <summary>The amounts of red, green and blue light, from 0 to 1, that a colour stands for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3 Light(uint color) =>
        new Vector3(ToLinear[(byte)(color >> 16)], ToLinear[(byte)(color >> 8)], ToLinear[(byte)color]) / Full;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint FromLight(int alpha, Vector3 light)
    {
        var steps = (light * Full) + new Vector3(0.5f);
        return Argb.Of(alpha, FromLinear[(int)steps.X], FromLinear[(int)steps.Y], FromLinear[(int)steps.Z]);
    }

    public static void Read(PixelFormat format, ReadOnlySpan<ushort> channels, Span<uint> colors)
    {
        var count = format.Depth() / 16;
        for (var i = 0; i < colors.Length; i++)
        {
            var pixel = channels.Slice(i * count, count);
            var alpha = count == 4 ? Math.Min((int)pixel[3], Full) : Full;
            var scale = format == PixelFormat.PArgb64 ? Math.Max(alpha, 1) : Full;
            colors[i] = Argb.Of(((alpha * 255) + (Full / 2)) / Full, Byte(pixel[2]), Byte(pixel[1]), Byte(pixel[0]));

            int Byte(int light) => FromLinear[Math.Min(light * Full / scale, Full)];
        }
    }

    public static void Write(PixelFormat format, Span<ushort> channels, ReadOnlySpan<uint> colors)
    {
        var count = format.Depth() / 16;
        for (var i = 0; i < colors.Length; i++)
        {
            var pixel = channels.Slice(i * count, count);
            var (a, r, g, b) = Argb.Channels(colors[i]);
            var scale = format == PixelFormat.PArgb64 ? a : 255;
            (pixel[0], pixel[1], pixel[2]) = (Scaled(b), Scaled(g), Scaled(r));
            pixel[3..].Fill((ushort)(((a * Full) + 127) / 255));

            ushort Scaled(byte value) => (ushort)(((ToLinear[value] * scale) + 127) / 255);
        }
    }

    private static int Linear(double value) =>
        (int)Math.Round(Full * (value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4)));

    private static byte Encoded(double light) =>
        (byte)Math.Round(255 * (light <= 0.0031308 ? light * 12.92 : (1.055 * Math.Pow(light, 1 / 2.4)) - 0.055));
}
