using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>Writes straight 0xAARRGGBB to a row in any pixel format.</summary>
internal static class PixelWriter
{
    public static void Write(PixelFormat format, Span<byte> row, int x, Palette palette, ReadOnlySpan<uint> colors)
    {
        if (format.IsIndexed())
        {
            uint index = 0;
            for (var i = 0; i < colors.Length; i++)
            {
                index = i > 0 && colors[i] == colors[i - 1] ? index : (uint)palette.Nearest(colors[i]);
                WriteIndexes(row, format.Depth(), x + i, [index]);
            }

            return;
        }

        var bytes = row.Slice(format.Bytes(x), format.Bytes(colors.Length));
        switch (format.Depth())
        {
            case 16:
                WritePacked(format, MemoryMarshal.Cast<byte, ushort>(bytes), colors);
                break;
            case 24:
                WriteTriples(bytes, colors);
                break;
            case 32:
                WriteWords(format, MemoryMarshal.Cast<byte, uint>(bytes), colors);
                break;
            default:
                DeepColor.Write(format, MemoryMarshal.Cast<byte, ushort>(bytes), colors);
                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void WriteIndexes(Span<byte> row, int depth, int x, ReadOnlySpan<uint> indexes)
    {
        if (depth == 8)
        {
            for (var i = 0; i < indexes.Length; i++)
            {
                row[x + i] = (byte)indexes[i];
            }

            return;
        }

        for (var i = 0; i < indexes.Length; i++)
        {
            var bit = (long)(x + i) * depth;
            var shift = 8 - depth - (int)(bit & 7);
            var mask = ((1 << depth) - 1) << shift;
            ref var packed = ref row[(int)(bit >> 3)];
            packed = (byte)((packed & ~mask) | (((int)indexes[i] << shift) & mask));
        }
    }

    private static void WriteWords(PixelFormat format, Span<uint> words, ReadOnlySpan<uint> colors)
    {
        colors.CopyTo(words);
        if (format == PixelFormat.PArgb32)
        {
            Argb.Premultiply(words);
        }
        else if (format == PixelFormat.Rgb32)
        {
            Argb.MakeOpaque(words);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteTriples(Span<byte> bytes, ReadOnlySpan<uint> colors)
    {
        var i = 0;
        for (; (i * 3) + 16 <= bytes.Length; i += 4)
        {
            var packed = Vector128.Shuffle(
                Vector128.Create(colors[i..]).AsByte(),
                Vector128.Create((byte)0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0));
            packed.CopyTo(bytes[(i * 3)..]);
        }

        for (; i < colors.Length; i++)
        {
            (_, bytes[(i * 3) + 2], bytes[(i * 3) + 1], bytes[i * 3]) = Argb.Channels(colors[i]);
        }
    }

    private static void WritePacked(PixelFormat format, Span<ushort> pixels, ReadOnlySpan<uint> colors)
    {
        for (var i = 0; i < colors.Length; i++)
        {
            var (a, r, g, b) = Argb.Channels(colors[i]);
            var rgb555 = (r >> 3 << 10) | (g >> 3 << 5) | (b >> 3);
            pixels[i] = (ushort)(format switch
            {
                PixelFormat.Gray16 => ((r * 299) + (g * 587) + (b * 114)) * 257 / 1000,
                PixelFormat.Rgb565 => (r >> 3 << 11) | (g >> 2 << 5) | (b >> 3),
                PixelFormat.Argb1555 => (a >> 7 << 15) | rgb555,
                _ => rgb555,
            });
        }
    }
}
