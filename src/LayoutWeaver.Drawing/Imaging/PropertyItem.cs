using System.Runtime.InteropServices;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>A piece of an image's metadata, as in Exif. Numbers in the value are little-endian.</summary>
internal sealed record PropertyItem(PropertyTag Id, PropertyType Type, byte[] Value)
{
    /// <summary>The values of a property of whole numbers, and none of any other.</summary>
    public uint[] Integers => Type switch
    {
        PropertyType.Byte => Array.ConvertAll(Value, value => (uint)value),
        PropertyType.UInt16 or PropertyType.Int16 =>
            Array.ConvertAll(MemoryMarshal.Cast<byte, ushort>(Value).ToArray(), value => (uint)value),
        PropertyType.UInt32 or PropertyType.Int32 or PropertyType.Directory =>
            MemoryMarshal.Cast<byte, uint>(Value).ToArray(),
        _ => [],
    };

    /// <summary>The first value as a number, or zero if it is none.</summary>
    public double Number => Type is PropertyType.Rational or PropertyType.SignedRational
        ? MemoryMarshal.Cast<byte, uint>(Value) is [var above, > 0 and var below, ..] ? (double)above / below : 0
        : Integers.FirstOrDefault();

    public static PropertyItem Shorts(PropertyTag id, params ReadOnlySpan<ushort> values) =>
        new(id, PropertyType.UInt16, [.. MemoryMarshal.AsBytes(values)]);

    public static PropertyItem Longs(PropertyTag id, params ReadOnlySpan<int> values) =>
        new(id, PropertyType.UInt32, [.. MemoryMarshal.AsBytes(values)]);

    public static PropertyItem Fraction(PropertyTag id, int above, int below) =>
        Longs(id, above, below) with { Type = PropertyType.Rational };

    public static PropertyItem Text(PropertyTag id, ReadOnlySpan<byte> text) =>
        new(id, PropertyType.Ascii, [.. text.TrimEnd((byte)0), 0]);
}
