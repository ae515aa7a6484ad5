using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.FontPitch;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class Gdi32_Delegate
{
    public static bool MoveToEx(nint context, int x, int y, nint previous)
    {
        Memory.WriteOptional(previous, State(context).PenPosition);
        State(context).PenPosition = new Point(x, y);
        return true;
    }

    public static bool LineTo(nint context, int x, int y)
    {
        DeviceContext.From(context).Line(State(context).PenPosition, new Point(x, y), State(context).Pen);
        return MoveToEx(context, x, y, 0);
    }

    public static bool Rectangle(nint context, int left, int top, int right, int bottom)
    {
        var (bounds, pen) = (new Rect(left, top, right, bottom), State(context).Pen);
        DeviceContext.From(context).Fill(bounds, State(context).Brush);
        DeviceContext.From(context).Outline(Rectangles.Inset(bounds, -(pen.Width / 2)), pen.Color, pen.Width);
        return true;
    }

    public static bool Ellipse(nint context, int left, int top, int right, int bottom)
    {
        var bounds = RectangleF.FromLTRB(left, top, right, bottom);
        DeviceContext.From(context).Ellipse(bounds, State(context).Brush.Color);
        DeviceContext.From(context).Ellipse(bounds, State(context).Pen.Color, State(context).Pen.Width);
        return true;
    }

    public static bool GetTextExtentPoint32W(nint context, char* text, int length, out Size extent)
    {
        extent = new Size(State(context).Font.WidthOf(Memory.ReadText(text, length)), State(context).Font.Height);
        return true;
    }

    public static bool GetTextMetricsW(nint context, out TextMetrics metrics)
    {
        var font = State(context).Font;
        metrics = new TextMetrics
        {
            Height = font.Height,
            Ascent = font.Ascent,
            Descent = font.Descent,
            InternalLeading = font.Height - (int)font.Options.EmSize,
            AverageWidth = font.AverageWidth,
            GreatestWidth = font.WidthOf("W"),
            Weight = font.Description.Weight,
            Resolution = new Size(Display.Dpi, Display.Dpi),
            Pitch = TMPF_FIXED_PITCH | TMPF_VECTOR | TMPF_TRUETYPE,
        };
        return true;
    }
}
