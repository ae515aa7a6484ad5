using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Pens;
using LayoutWeaver.Drawing.Rendering;
using static LayoutWeaver.Drawing.Interop.StockIcon;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>Plain stand-ins for the pictures of SystemIcons.</summary>
internal static class StockIcons
{
    private const int Side = 32;
    private const uint White = 0xFFFFFFFF;
    private const uint Blue = 0xFF1A6FD0;

    /// <summary>Any identifier but those of the four message icons gives the application icon.</summary>
    public static GpBitmap Draw(StockIcon id)
    {
        var disc = new GpPath().AddEllipse(new(1, 1, 30, 30));
        PointF[] hook = [new(12, 11), new(14, 8), new(19, 8), new(20, 12), new(16, 16), new(16, 18)];
        var (shape, color, mark, markColor) = id switch
        {
            IDI_ERROR => (disc, 0xFFD92C20, Strokes([new(11, 11), new(21, 21)], [new(21, 11), new(11, 21)]), White),
            IDI_QUESTION => (disc, Blue, Strokes(Dot(24), hook), White),
            IDI_INFORMATION => (disc, Blue, Strokes(Dot(9), [new(16, 15), new(16, 24)]), White),
            IDI_WARNING => (
                new GpPath().AddPolygon(new(16, 1), new(31.5f, 30), new(0.5f, 30)),
                0xFFFFC107,
                Strokes(Dot(25.5f), [new(16, 11), new(16, 20)]),
                Argb.Opaque),
            _ => (new GpPath().AddRectangle(new(2, 4, 28, 24)), Blue, Strokes([[new(7, 10), new(25, 10)]]), White),
        };

        var icon = new GpBitmap(new PixelStore(new Size(Side, Side), PixelFormat.Argb32));
        using var graphics = new GpGraphics(new BitmapTarget(icon));
        using var brush = new GpSolidBrush(color);
        using var pen = new GpPen(new GpSolidBrush(markColor), 3.5f);
        (pen.Start, pen.End, pen.Join) = (new(LineCap.Round), new(LineCap.Round), LineJoin.Round);
        (graphics.State.Smoothing, graphics.State.PixelOffset) = (SmoothingMode.AntiAlias, PixelOffsetMode.Half);
        graphics.Fill(brush, shape);
        graphics.Stroke(pen, mark);
        return icon;
    }

    private static PointF[] Dot(float y) => [new(16, y), new(16, y + 0.1f)];

    private static GpPath Strokes(params PointF[][] lines)
    {
        var path = new GpPath();
        foreach (var line in lines)
        {
            path.AddLines(line).StartFigure();
        }

        return path;
    }
}
