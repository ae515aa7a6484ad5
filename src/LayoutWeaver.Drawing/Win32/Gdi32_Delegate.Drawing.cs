using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class Gdi32_Delegate
{
    private static readonly ColorRef CLR_INVALID = new(uint.MaxValue);

    public static bool MoveToEx(nint context, int x, int y, nint previous)
    {
        Memory.WriteOptional(previous, State(context).PenPosition);
        State(context).PenPosition = new Point(x, y);
        return true;
    }

    public static bool LineTo(nint context, int x, int y)
    {
        DeviceContext.From(context).Line(State(context).PenPosition, new Point(x, y), State(context).Tools.Pen);
        return MoveToEx(context, x, y, 0);
    }

    public static bool Polyline(nint context, Point* points, int count)
    {
        for (var index = 1; index < count; index++)
        {
            DeviceContext.From(context).Line(points[index - 1], points[index], State(context).Tools.Pen);
        }

        return count > 1;
    }

    public static bool Polygon(nint context, Point* points, int count)
    {
        if (count < 2)
        {
            return false;
        }

        using var inside = GdiRegion.Polygon(new Span<Point>(points, count), isWinding: false);
        DeviceContext.From(context).Fill(inside.Pixels, State(context).Brush);
        DeviceContext.From(context).Line(points[count - 1], points[0], State(context).Tools.Pen);
        return Polyline(context, points, count);
    }

    public static bool Rectangle(nint context, int left, int top, int right, int bottom)
    {
        var (bounds, pen) = (new Rect(left, top, right, bottom), State(context).Tools.Pen);
        DeviceContext.From(context).Fill(bounds, State(context).Brush);
        DeviceContext.From(context).Outline(Rectangles.Inset(bounds, -(pen.Width / 2)), pen.Color, pen.Width);
        return true;
    }

    public static bool RoundRect(nint context, int left, int top, int right, int bottom, int width, int height)
    {
        using var shape = GdiRegion.Rounded(new Rect(left, top, right, bottom), new Size(width, height));
        var (pen, brush) = State(context).Tools;
        DeviceContext.From(context).Fill(shape.Pixels, brush);
        DeviceContext.From(context).Outline(shape.Pixels, new GdiBrush(pen.Color), new Size(pen.Width, pen.Width));
        return true;
    }

    public static bool Ellipse(nint context, int left, int top, int right, int bottom)
    {
        var (bounds, (pen, brush)) = (RectangleF.FromLTRB(left, top, right, bottom), State(context).Tools);
        DeviceContext.From(context).Ellipse(bounds, brush.Color);
        DeviceContext.From(context).Ellipse(bounds, pen.Color, pen.Width);
        return true;
    }

    public static ColorRef GetPixel(nint context, int x, int y)
    {
        if (!PtVisible(context, x, y))
        {
            return CLR_INVALID;
        }

        using var pixel = DeviceContext.Owning(new Size(1, 1));
        pixel.Blit(new(0, 0, 1, 1), DeviceContext.From(context), new Point(x, y), RasterOperation.SRCCOPY);
        return Color.FromArgb((int)pixel.State.Bitmap.Row(0)[0]);
    }

    public static ColorRef SetPixel(nint context, int x, int y, ColorRef color) =>
        SetPixelV(context, x, y, color) ? color : CLR_INVALID;

    public static bool SetPixelV(nint context, int x, int y, ColorRef color)
    {
        DeviceContext.From(context).Fill(new Rectangle(x, y, 1, 1), color);
        return PtVisible(context, x, y);
    }

    public static bool FillRgn(nint context, nint region, nint brush)
    {
        DeviceContext.From(context).Fill(PixelsOf(region), GdiObject.From<GdiBrush>(brush));
        return true;
    }

    public static bool PaintRgn(nint context, nint region) => FillRgn(context, region, State(context).Brush.Handle);

    public static bool FrameRgn(nint context, nint region, nint brush, int width, int height)
    {
        DeviceContext.From(context).Outline(PixelsOf(region), GdiObject.From<GdiBrush>(brush), new Size(width, height));
        return true;
    }

    [DoesNothing("Drawing is never batched.")]
    public static bool GdiFlush() => true;
}
