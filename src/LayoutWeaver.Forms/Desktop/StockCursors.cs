using System.Collections.Concurrent;
using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using SkiaSharp;

namespace LayoutWeaver.Forms.Desktop;

/// <summary>
/// Plain stand-ins for the system's cursors: white shapes with black outlines, on a grid of 32 by 32.
/// </summary>
internal static class StockCursors
{
    private const int Grid = 32;

    private static readonly ConcurrentDictionary<StockCursor, nint> Loaded = new();
    private static readonly Point Middle = new(Grid / 2, Grid / 2);

    /// <summary>The one handle that every caller gets. Any cursor without a shape of its own is an arrow.</summary>
    public static nint Load(StockCursor id) => Loaded.GetOrAdd(id, Draw);

    private static nint Draw(StockCursor id)
    {
        const string BothWays = "M5 16 10 11V15H22V11L27 16 22 21V17H10V21Z";
        var (outline, degrees, hotSpot) = id switch
        {
            IDC_IBEAM => ("M12 7H20V9H17V23H20V25H12V23H15V9H12Z", 0, Middle),
            IDC_WAIT => ("M10 6H22V10L17 16 22 22V26H10V22L15 16 10 10Z", 0, Middle),
            IDC_CROSS or IDC_SIZEALL => ("M15 6H17V15H26V17H17V26H15V17H6V15H15Z", 0, Middle),
            IDC_UPARROW => ("M16 0 21 7H17V20H15V7H11Z", 0, Middle with { Y = 0 }),
            IDC_SIZEWE => (BothWays, 0, Middle),
            IDC_SIZENWSE => (BothWays, 45, Middle),
            IDC_SIZENS => (BothWays, 90, Middle),
            IDC_SIZENESW => (BothWays, 135, Middle),
            IDC_NO => ("M16 7A9 9 0 1 0 16.1 7ZM10 10 22 22", 0, Middle),
            IDC_HAND => ("M5 1 7 0 8 1V7L16 9 17 11V16L15 21H6L0 12 2 10 5 13Z", 0, new Point(6, 0)),
            _ => ("M0 0V16L4 12 7 18 9 17 7 11H11Z", 0, Point.Empty),
        };
        var (side, scale) = (Metrics.Current.Icon, (float)Metrics.Current.Icon / Grid);
        var cursor = Icons.Blank(new Size(side, side));
        using var context = new DeviceContext(new GdiBitmap(cursor.Pixels.Surface));
        using var path = SKPath.ParseSvgPathData(outline);
        context.Draw(Color.White, (canvas, paint) =>
        {
            canvas.Scale(scale);
            canvas.Translate(0.5f, 0.5f);
            canvas.RotateDegrees(degrees, Middle.X, Middle.Y);
            canvas.DrawPath(path, paint);
            (paint.Color, paint.IsStroke, paint.StrokeWidth, paint.IsAntialias) = (SKColors.Black, true, 1, true);
            canvas.DrawPath(path, paint);
        });
        return Icons.Add(cursor, new Point((int)(hotSpot.X * scale), (int)(hotSpot.Y * scale)));
    }
}
