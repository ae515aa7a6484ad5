using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>Arithmetic on colours packed as 0xAARRGGBB. As a vector, a colour is blue, green, red and alpha.</summary>
internal static class Argb
{
    public const uint Opaque = 0xFF000000;

    private const float Gamma = 2.2f;

    public static uint Of(int alpha, int red, int green, int blue) =>
        (uint)((alpha << 24) | (red << 16) | (green << 8) | blue);

    public static (byte A, byte R, byte G, byte B) Channels(uint color) =>
        ((byte)(color >> 24), (byte)(color >> 16), (byte)(color >> 8), (byte)color);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector4 ToVector(uint color)
    {
        var bytes = Vector128.CreateScalar(color).AsByte();
        return Vector128.ConvertToSingle(Vector128.WidenLower(Vector128.WidenLower(bytes)).AsInt32()).AsVector4();
    }

    /// <summary>Rounds each channel, and limits it to a byte.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint FromVector(Vector4 color)
    {
        // Adding 2^23 leaves the rounded value in a float's lowest byte.
        var limited = Vector4.Clamp(color, Vector4.Zero, new Vector4(255));
        var bytes = (limited + new Vector4(1 << 23)).AsVector128().AsByte();
        return Vector128.Shuffle(bytes, Vector128.Create(0x0C080400).AsByte()).AsUInt32().ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Premultiply(uint color)
    {
        var alpha = color >> 24;
        var (redBlue, green) = (((color & 0xFF00FF) * alpha) + 0x800080, ((color & 0xFF00) * alpha) + 0x8000);
        return (color & Opaque)
            | (((redBlue + ((redBlue >> 8) & 0xFF00FF)) >> 8) & 0xFF00FF)
            | (((green + ((green >> 8) & 0xFF00)) >> 8) & 0xFF00);
    }

    public static uint Unpremultiply(uint color) => (color >> 24) switch
    {
        0 => 0,
        255 => color,
        var alpha => (color & Opaque) | (FromVector(ToVector(color) * (255f / alpha)) & ~Opaque),
    };

    public static void Premultiply(Span<uint> colors)
    {
        for (var i = FirstTranslucent(colors); i < colors.Length; i++)
        {
            colors[i] = Premultiply(colors[i]);
        }
    }

    public static void Unpremultiply(Span<uint> colors)
    {
        for (var i = FirstTranslucent(colors); i < colors.Length; i++)
        {
            colors[i] = Unpremultiply(colors[i]);
        }
    }

    /// <summary>From 0 to 255, by the weights of Rec. 601.</summary>
    public static int Brightness(uint color) =>
        (((byte)(color >> 16) * 299) + ((byte)(color >> 8) * 587) + ((byte)color * 114) + 500) / 1000;

    public static void MakeOpaque(Span<uint> colors)
    {
        foreach (ref var color in colors)
        {
            color |= Opaque;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Mix(uint from, uint to, float share) =>
        FromVector(Vector4.Lerp(ToVector(from), ToVector(to), Math.Clamp(share, 0, 1)));

    /// <summary>Mixes the amounts of light that the colours stand for.</summary>
    public static uint MixLight(uint from, uint to, float share) =>
        FromVector(Power(Vector4.Lerp(Power(ToVector(from), Gamma), Power(ToVector(to), Gamma), share), 1 / Gamma));

    private static Vector4 Power(Vector4 color, float exponent) =>
        new(MathF.Pow(color.X, exponent), MathF.Pow(color.Y, exponent), MathF.Pow(color.Z, exponent), color.W);

    private static int FirstTranslucent(ReadOnlySpan<uint> colors) =>
        colors.IndexOfAnyInRange(1u, Opaque - 1) is >= 0 and var first ? first : colors.Length;
}
