using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Seams;

internal static class ControlPaint_Delegate
{
    /// <summary>
    /// Prepares a picture for an image list. Here it keeps its alpha, which the original blends into grey.
    /// </summary>
    public static nint CreateHBitmapColorMask(Bitmap bitmap, nint monochromeMask)
    {
        ArgumentNullException.ThrowIfNull(bitmap);
        var copy = new GdiBitmap(bitmap.Size);
        using var context = new DeviceContext(copy);
        using var graphics = Graphics.FromHdc(context.Handle);
        graphics.DrawImage(bitmap, new Rectangle(Point.Empty, bitmap.Size));
        return copy.Handle;
    }
}
