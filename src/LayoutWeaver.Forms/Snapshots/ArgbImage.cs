using System.Drawing.Imaging;
using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Snapshots;

/// <summary>A picture as ARGB values, whatever format its bitmap had.</summary>
internal sealed class ArgbImage(Size size)
{
    private readonly int[] pixels = new int[size.Width * size.Height];

    public Size Size { get; } = size;

    public Color this[int x, int y]
    {
        get => Color.FromArgb(pixels[(y * Size.Width) + x]);
        set => pixels[(y * Size.Width) + x] = value.ToArgb();
    }

    public static ArgbImage From(Bitmap bitmap)
    {
        var image = new ArgbImage(bitmap.Size);
        var width = image.Size.Width;
        image.ForEachRow(bitmap, ImageLockMode.ReadOnly, (row, at) => Marshal.Copy(row, image.pixels, at, width));
        return image;
    }

    /// <summary>Null for a file that is not an image.</summary>
    public static ArgbImage? Decode(byte[] file)
    {
        using var stream = new MemoryStream(file);
        try
        {
            using var bitmap = new Bitmap(stream);
            return From(bitmap);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    public bool Contains(int x, int y) => x < Size.Width && y < Size.Height;

    public byte[] ToPng()
    {
        using var bitmap = new Bitmap(Size.Width, Size.Height, PixelFormat.Format32bppArgb);
        ForEachRow(bitmap, ImageLockMode.WriteOnly, (row, at) => Marshal.Copy(pixels, at, row, Size.Width));
        using var stream = new MemoryStream();
        bitmap.Save(stream, ImageFormat.Png);
        return stream.ToArray();
    }

    private void ForEachRow(Bitmap bitmap, ImageLockMode mode, Action<nint, int> copy)
    {
        var data = bitmap.LockBits(new Rectangle(Point.Empty, Size), mode, PixelFormat.Format32bppArgb);
        try
        {
            for (var y = 0; y < Size.Height; y++)
            {
                copy(data.Scan0 + ((nint)y * data.Stride), y * Size.Width);
            }
        }
        finally
        {
            bitmap.UnlockBits(data);
        }
    }
}
