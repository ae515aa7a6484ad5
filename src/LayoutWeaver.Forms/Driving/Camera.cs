using System.Drawing.Imaging;
using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Driving;

/// <summary>Takes pictures of controls.</summary>
internal static class Camera
{
    /// <summary>Shows the control's form, if that is hidden, and handles the messages that are waiting.</summary>
    public static void Prepare(Control control)
    {
        ObjectDisposedException.ThrowIf(control.IsDisposed, control);
        var outermost = control;
        while (outermost.Parent is { } parent)
        {
            outermost = parent;
        }

        outermost.Show();
        outermost.CreateControl();
        Pump.Drain();
        if (control.IsDisposed)
        {
            throw Reveal.Failure(control, "was closed while it was being shown");
        }
    }

    public static Bitmap Photograph(Control control, bool withPopups)
    {
        Prepare(control);
        var subject = Affinity.WindowOf(control);
        var windows = subject.Thread.TopLevelWindows.BackToFront
            .Where(window => withPopups && window.IsVisible && IsPopupOf(subject.Root, window))
            .Prepend(subject)
            .ToList();
        var scene = windows.Select(window => window.ScreenBounds).Aggregate(Rectangle.Union);
        var bitmap = new Bitmap(Math.Max(1, scene.Width), Math.Max(1, scene.Height), PixelFormat.Format32bppArgb);
        try
        {
            bitmap.SetResolution(Display.Dpi, Display.Dpi);
            Draw(windows, scene.Location, bitmap);
            return bitmap;
        }
        catch
        {
            bitmap.Dispose();
            throw;
        }
    }

    // Libraries make their own lists and tips of forms with no caption.
    private static bool IsPopupOf(Window form, Window window) =>
        window != form
        && (Control.FromHandle(window.Handle) is not Form || (window.Owner == form && !window.Has(WS_CAPTION)));

    private static void Draw(List<Window> windows, Point corner, Bitmap bitmap)
    {
        using var graphics = Graphics.FromImage(bitmap);
        var context = DeviceContext.From(graphics.GetHdc());
        try
        {
            foreach (var window in windows)
            {
                using var area = context.Nested(window.ScreenBounds.Moved(Point.Empty.Minus(corner)));
                area.Confine(window.Shape);
                if (window != windows[0] && window.Layer is { Picture: null } layer)
                {
                    Blend(window, layer, area);
                }
                else
                {
                    window.Photograph(area);
                }
            }
        }
        finally
        {
            graphics.ReleaseHdc();
        }
    }

    // Shadows and overlays are forms with an Opacity or a TransparencyKey.
    private static void Blend(Window window, Layer layer, DeviceContext target)
    {
        using var picture = new GdiBitmap(window.Bounds.Size);
        using var context = new DeviceContext(picture);
        window.Photograph(context);
        if (layer.Flags.HasFlag(LWA_COLORKEY))
        {
            Stretching.Key(picture, (Drawing.Win32.ColorRef)layer.Key);
        }

        var opacity = layer.Flags.HasFlag(LWA_ALPHA) ? layer.Opacity : byte.MaxValue;
        target.Picture(picture.Pixels, new Rectangle(Point.Empty, picture.Size), opacity);
    }
}
