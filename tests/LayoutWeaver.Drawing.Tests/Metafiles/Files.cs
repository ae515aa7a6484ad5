using System.Drawing.Imaging;
using System.Runtime.InteropServices;

namespace LayoutWeaver.Drawing.Tests.Metafiles;

/// <summary>
/// Metafiles put together field by field, as the specifications lay them out, and ones that are recorded.
/// </summary>
internal static class Files
{
    /// <summary>COLORREFs.</summary>
    public const int Red = 0xFF, Green = 0xFF00, Blue = 0xFF_0000;

    /// <summary>A file for a device of 254 DPI, where a pixel is ten units of the frame.</summary>
    public static byte[] Emf(int width, int height, params int[][] records)
    {
        int[] body = [.. records.Append([14, 0, 16, 20])
            .SelectMany(each => (int[])[each[0], 4 + (4 * each.Length), .. each[1..]])];
        return Bytes<int>(
        [
            1, 88, 0, 0, width - 1, height - 1, 0, 0, (width - 1) * 10, (height - 1) * 10, 0x464D4520, 0x10000,
            88 + (4 * body.Length), records.Length + 2, 8, 0, 0, 0, 1000, 1000, 100, 100, .. body,
        ]);
    }

    /// <summary>An EMF+ file. Each record starts with its type and its flags.</summary>
    public static byte[] Plus(int width, int height, params int[][] records) => Emf(
        width, height, [.. records.Prepend([0x4001, 0, unchecked((int)0xDBC01002), 1, 254, 254]).Select(PlusComment)]);

    public static int[] PlusComment(int[] record) =>
    [
        70, 8 + (4 * record.Length), 0x2B464D45,
        record[0] | (record[1] << 16), 4 + (4 * record.Length), 4 * (record.Length - 2), .. record[2..],
    ];

    /// <summary>Without a size, it has no placeable header. Each record is words, from its function on.</summary>
    public static byte[] Wmf(Size? size, params int[][] records)
    {
        int[] body = [.. records.Append([0]).SelectMany(each => (int[])[each.Length + 2, 0, .. each])];
        int[] placeable = size is { } box ? [0xCDD7, 0x9AC6, 0, 0, 0, box.Width, box.Height, 96, 0, 0, 0] : [];
        int[] words = [.. placeable, 1, 9, 0x300, 9 + body.Length, 0, 4, 64, 0, 0, .. body];
        return Bytes<short>([.. words.Select(word => (short)word)]);
    }

    public static int F(float value) => BitConverter.SingleToInt32Bits(value);

    /// <summary>Two 16-bit fields.</summary>
    public static int Pair(int first, int second) => (ushort)first | (second << 16);

    public static int[] Words(byte[] bytes) => MemoryMarshal.Cast<byte, int>([.. bytes, 0, 0, 0]).ToArray();

    public static Metafile Load(byte[] file) => new(new MemoryStream(file));

    public static Bitmap Play(byte[] file, int width, int height)
    {
        using var metafile = Load(file);

        // Not DrawImage, in which System.Drawing ignores every error of an EMF file.
        return (Bitmap)metafile.GetThumbnailImage(width, height, null, 0);
    }

    /// <summary>Asserts what a file looks like when it fills a picture of these rows.</summary>
    public static void Expect(string rows, byte[] file)
    {
        using var picture = Play(file, rows.Split(' ')[0].Length, rows.Split(' ').Length);
        Assert.That(picture.Rows(), Is.EqualTo(rows));
    }

    public static byte[] Record(EmfType type, Size? size, Action<Graphics> draw)
    {
        using var stream = new MemoryStream();
        using var screen = Graphics.FromHwnd(0);
        var frame = new Rectangle(default, size ?? default);
        using (var metafile = new Metafile(stream, screen.GetHdc(), frame, MetafileFrameUnit.Pixel, type))
        using (var graphics = Graphics.FromImage(metafile))
        {
            draw(graphics);
        }

        return stream.ToArray();
    }

    private static byte[] Bytes<T>(T[] fields)
        where T : unmanaged => MemoryMarshal.AsBytes<T>(fields).ToArray();
}
