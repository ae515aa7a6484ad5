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
        Application.DoEvents();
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
            .Where(window => withPopups && window != subject.Root && window.IsVisible && IsPopupOf(subject.Root, window))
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
        Control.FromHandle(window.Handle) is not Form || (window.Owner == form && !window.Has(WS_CAPTION));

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
                window.Photograph(area);
            }
        }
        finally
        {
            graphics.ReleaseHdc();
        }
    }
}
