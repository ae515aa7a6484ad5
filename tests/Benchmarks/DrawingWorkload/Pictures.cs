using System.Drawing;
using System.Drawing.Imaging;
using System.Runtime.InteropServices;

namespace DrawingWorkload;

/// <summary>Pictures to save. They are computed and not drawn, so that both libraries get the same pixels.</summary>
internal static class Pictures
{
    /// <summary>Smooth waves of colour, with the grain of a sensor.</summary>
    public static Bitmap Photograph()
    {
        var random = new Random(1);
        return Compute(2000, 1500, (x, y) => Color.FromArgb(Wave(x + y, 170), Wave(x, 61), Wave((2 * y) - x, 113)));

        int Wave(int position, double length) => (int)(128 + (100 * Math.Sin(position / length))) + random.Next(-8, 9);
    }

    /// <summary>Flat bars on a grid.</summary>
    public static Bitmap Chart()
    {
        Color[] colors = [Color.SteelBlue, Color.DarkOrange, Color.SeaGreen];
        return Compute(1000, 1000, (x, y) =>
            x % 25 < 18 && y > x / 25 * 137 % 900 ? colors[x / 25 % colors.Length]
            : y % 50 == 0 ? Color.Silver
            : Color.White);
    }

    private static Bitmap Compute(int width, int height, Func<int, int, Color> colorAt)
    {
        var pixels = Enumerable.Range(0, width * height)
            .Select(index => colorAt(index % width, index / width).ToArgb()).ToArray();
        var picture = new Bitmap(width, height);
        var bits = picture.LockBits(new Rectangle(0, 0, width, height), ImageLockMode.WriteOnly, picture.PixelFormat);
        Marshal.Copy(pixels, 0, bits.Scan0, pixels.Length);
        picture.UnlockBits(bits);
        return picture;
    }
}
