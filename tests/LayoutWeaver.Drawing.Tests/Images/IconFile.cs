using System.Drawing.Imaging;
using LayoutWeaver.Drawing.Codecs;

namespace LayoutWeaver.Drawing.Tests.Images;

internal static class IconFile
{
    /// <summary>A square of one colour, whose blue is its side.</summary>
    public static byte[] Square(int side)
    {
        using var image = Picture.Draw(side, side, g => g.Clear(Color.FromArgb(0, 0, side)));
        return image.Encode(ImageFormat.Png);
    }

    public static byte[] Of(params int[] sides)
    {
        var (list, images) = (new ByteWriter().UInt16(0).UInt16(1).UInt16(sides.Length), new ByteWriter());
        foreach (var side in sides)
        {
            var image = Square(side);
            list.Bytes((byte)side, (byte)side, 0, 0).UInt16(1).UInt16(32)
                .Int32(image.Length).Int32(6 + (16 * sides.Length) + images.Length);
            images.Bytes(image);
        }

        return [.. list.Written, .. images.Written];
    }
}
