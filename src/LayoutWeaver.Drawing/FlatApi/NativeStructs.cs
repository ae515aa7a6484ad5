using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.FlatApi;

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct PathData
{
    public int Count;
    public PointF* Points;
    public PointType* Types;
}

[StructLayout(LayoutKind.Sequential)]
internal struct BitmapData
{
    public Size Size;
    public int Stride;
    public PixelFormat Format;
    public nint Scan0;
    public nint Reserved;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct NativePalette
{
    public const int HeaderSize = 8;

    public int Flags;
    public int Count;
    public uint FirstColor;

    public static Palette Read(NativePalette* palette)
    {
        Require.That(palette != null && palette->Count is > 0 and <= 256);
        return new Palette(new Span<uint>(&palette->FirstColor, palette->Count).ToArray(), palette->Flags);
    }

    public static void Write(Palette palette, NativePalette* target, int room)
    {
        Require.That(palette.Colors.Length <= room);
        (target->Flags, target->Count) = (palette.Flags, palette.Colors.Length);
        palette.Colors.CopyTo(new Span<uint>(&target->FirstColor, room));
    }
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct NativePropertyItem
{
    public PropertyTag Id;
    public int Length;
    public PropertyType Type;
    public byte* Value;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct EncoderParameter
{
    public Guid Id;
    public int ValueCount;
    public EncoderValueType Type;
    public int* Values;
}

[StructLayout(LayoutKind.Sequential)]
internal struct EncoderParameters
{
    public int Count;
    public EncoderParameter First;
}

[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ImageCodecInfo
{
    public Guid ClassId;
    public Guid FormatId;
    public char* CodecName;
    public char* DllName;
    public char* FormatDescription;
    public char* FilenameExtension;
    public char* MimeType;
    public int Flags;
    public int Version;
    public int SignatureCount;
    public int SignatureSize;
    public byte* SignaturePatterns;
    public byte* SignatureMasks;
}
