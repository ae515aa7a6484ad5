using System.Buffers.Binary;
using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Forms.ImageLists;

/// <summary>
/// An image list as the designer stores it in a .resx file: a header, a BMP file of the pictures four abreast, and
/// perhaps another of their masks.
/// </summary>
internal static class ImageListFormat
{
    private const int HeaderSize = 28, FileHeaderSize = 14, InfoSize = 40, Abreast = 4;
    private const int Version = 0x101, Overlays = 4;

    /// <summary>Returns null if the data is not an image list, or is cut short.</summary>
    public static GdiImageList? Read(ReadOnlySpan<byte> data)
    {
        if (data.Length < HeaderSize || !data.StartsWith("IL"u8))
        {
            return null;
        }

        var header = MemoryMarshal.Cast<byte, ushort>(data[..HeaderSize]);
        var (count, size, isMasked) = (header[2], new Size(header[5], header[6]), (header[9] & (int)ILC_MASK) != 0);
        data = data[HeaderSize..];
        using var sheet = ReadBitmap(ref data);
        using var mask = isMasked && sheet is not null ? ReadBitmap(ref data) : null;
        if (sheet is null || (isMasked && mask?.Info.Size != sheet.Info.Size) || size.Width * size.Height == 0
            || size.Width > sheet.Width || (count + Abreast - 1) / Abreast * size.Height > sheet.Height)
        {
            return null;
        }

        var list = new GdiImageList(size);
        for (var index = 0; index < count; index++)
        {
            var cell = CellOf(index, size);
            ApplyMask(sheet, mask, Rectangle.Intersect(cell, new Rectangle(0, 0, sheet.Width, sheet.Height)));
            list.Set(-1, sheet, new Rectangle(-cell.X, -cell.Y, sheet.Width, sheet.Height));
        }

        return list;
    }

    public static ReadOnlySpan<byte> Write(GdiImageList list)
    {
        var (size, rows) = (list.Size, (list.Count / Abreast) + 1);
        using var sheet = new GdiBitmap(new Size(Abreast * size.Width, rows * size.Height));
        using var context = new DeviceContext(sheet);
        for (var index = 0; index < list.Count; index++)
        {
            context.Picture(list[index]!, CellOf(index, size));
        }

        var file = new ByteWriter().Bytes("IL"u8).UInt16(Version).UInt16(list.Count).UInt16(rows * Abreast)
            .UInt16(Abreast).UInt16(size.Width).UInt16(size.Height).Int32((int)list.BackColor.Value)
            .UInt16((int)(ILC_COLOR32 | ILC_MASK));
        for (var overlay = 1; overlay <= Overlays; overlay++)
        {
            file.UInt16(list.Overlays.GetValueOrDefault(overlay, -1));
        }

        WriteBitmap(file, sheet.Size, depth: 32, [], y => MemoryMarshal.AsBytes(sheet.Row(y)).ToArray());
        WriteBitmap(file, sheet.Size, depth: 1, [0, 0xFF_FFFF], y => MaskOf(sheet.Row(y)));
        return file.Written;
    }

    private static Rectangle CellOf(int index, Size size) =>
        new(new Point(index % Abreast * size.Width, index / Abreast * size.Height), size);

    private static long StrideOf(int width, int depth) => (((long)width * depth) + 31) / 32 * 4;

    private static byte[] MaskOf(ReadOnlySpan<uint> row)
    {
        var bits = new byte[StrideOf(row.Length, depth: 1)];
        for (var x = 0; x < row.Length; x++)
        {
            bits[x / 8] |= (byte)(row[x] == 0 ? 0x80 >> (x % 8) : 0);
        }

        return bits;
    }

    private static void WriteBitmap(ByteWriter file, Size size, int depth, int[] palette, Func<int, byte[]> row)
    {
        var start = FileHeaderSize + InfoSize + (palette.Length * sizeof(int));
        var length = (int)StrideOf(size.Width, depth) * size.Height;
        file.Bytes("BM"u8).Int32(start + length).Int32(0).Int32(start)
            .Int32(InfoSize).Int32(size.Width).Int32(size.Height).UInt16(1).UInt16(depth).Int32(0).Int32(length)
            .Zeros(4 * sizeof(int)).Bytes(MemoryMarshal.AsBytes(palette.AsSpan()));
        for (var y = size.Height - 1; y >= 0; y--)
        {
            file.Bytes(row(y));
        }
    }

    /// <summary>A picture with no alpha of its own is opaque wherever its mask is black.</summary>
    private static void ApplyMask(SKBitmap sheet, SKBitmap? mask, Rectangle cell)
    {
        var places = Enumerable.Range(cell.Y, cell.Height)
            .SelectMany(y => Enumerable.Range((y * sheet.Width) + cell.X, cell.Width))
            .ToList();
        if (places.TrueForAll(place => sheet.Words()[place] >> 24 == 0))
        {
            places.ForEach(place => sheet.Words()[place] =
                mask is not null && (mask.Words()[place] & 0xFF) != 0 ? 0 : sheet.Words()[place] | 0xFF00_0000);
        }
    }

    // An ordinary decoder will not do: the sizes in these files' headers are wrong, and it would drop their alpha.
    private static SKBitmap? ReadBitmap(ref ReadOnlySpan<byte> data)
    {
        if (data.Length < FileHeaderSize + InfoSize)
        {
            return null;
        }

        var info = MemoryMarshal.Read<Drawing.Win32.DibHeader>(data[FileHeaderSize..]);
        var start = FileHeaderSize + InfoSize + (info.Depth is 1 or 4 or 8 ? sizeof(uint) << info.Depth : 0);
        var stride = StrideOf(info.Width, info.Depth);
        if (info is not { Width: > 0, Height: > 0, Depth: 1 or 4 or 8 or 16 or 24 or 32 }
            || stride > (data.Length - start) / info.Height)
        {
            return null;
        }

        var palette = MemoryMarshal.Cast<byte, uint>(data[(FileHeaderSize + InfoSize)..start]);
        var bitmap = Surfaces.Create(info.Width, info.Height);
        for (var y = 0; y < info.Height; y++)
        {
            var row = data.Slice(start + ((info.Height - 1 - y) * (int)stride), (int)stride);
            for (var x = 0; x < info.Width; x++)
            {
                bitmap.Words()[(y * info.Width) + x] = ReadPixel(row, x, info.Depth, palette);
            }
        }

        data = data[(start + ((int)stride * info.Height))..];
        return bitmap;
    }

    private static uint ReadPixel(ReadOnlySpan<byte> row, int x, int depth, ReadOnlySpan<uint> palette)
    {
        var bytes = row[(x * depth / 8)..];
        return depth switch
        {
            32 => BinaryPrimitives.ReadUInt32LittleEndian(bytes),
            24 => (uint)(bytes[0] | (bytes[1] << 8) | (bytes[2] << 16)),
            16 => Widen(BinaryPrimitives.ReadUInt16LittleEndian(bytes)),
            _ => palette[(bytes[0] >> (8 - depth - (x * depth % 8))) & ((1 << depth) - 1)] & 0xFF_FFFF,
        };

        static uint Widen(uint color) => ((color & 0x1F) << 3) | ((color & 0x3E0) << 6) | ((color & 0x7C00) << 9);
    }
}
