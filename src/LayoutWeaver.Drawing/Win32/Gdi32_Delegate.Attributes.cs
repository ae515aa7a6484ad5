using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.BackgroundMode;

namespace LayoutWeaver.Drawing.Win32;

// The settings of a device context. Each setter returns the one before.
internal static unsafe partial class Gdi32_Delegate
{
    public static ColorRef GetTextColor(nint context) => State(context).TextColor;

    public static ColorRef SetTextColor(nint context, ColorRef color)
    {
        (var previous, State(context).TextColor) = (State(context).TextColor, color);
        return previous;
    }

    public static ColorRef GetBkColor(nint context) => State(context).BackColor;

    public static ColorRef SetBkColor(nint context, ColorRef color)
    {
        (var previous, State(context).BackColor) = (State(context).BackColor, color);
        return previous;
    }

    public static ColorRef GetDCPenColor(nint context) => State(context).PenColor;

    public static ColorRef SetDCPenColor(nint context, ColorRef color)
    {
        (var previous, State(context).PenColor) = (State(context).PenColor, color);
        return previous;
    }

    public static ColorRef GetDCBrushColor(nint context) => State(context).BrushColor;

    public static ColorRef SetDCBrushColor(nint context, ColorRef color)
    {
        (var previous, State(context).BrushColor) = (State(context).BrushColor, color);
        return previous;
    }

    public static BackgroundMode GetBkMode(nint context) => State(context).IsTextOpaque ? OPAQUE : TRANSPARENT;

    public static BackgroundMode SetBkMode(nint context, BackgroundMode mode)
    {
        (var previous, State(context).IsTextOpaque) = (GetBkMode(context), mode == OPAQUE);
        return previous;
    }

    public static MixMode GetROP2(nint context) => State(context).PenMode;

    public static MixMode SetROP2(nint context, MixMode mode)
    {
        (var previous, State(context).PenMode) = (State(context).PenMode, mode);
        return previous;
    }

    public static PolygonFillMode GetPolyFillMode(nint context) => State(context).FillMode;

    public static PolygonFillMode SetPolyFillMode(nint context, PolygonFillMode mode)
    {
        (var previous, State(context).FillMode) = (State(context).FillMode, mode);
        return previous;
    }

    public static GraphicsMode GetGraphicsMode(nint context) => State(context).GraphicsMode;

    public static GraphicsMode SetGraphicsMode(nint context, GraphicsMode mode)
    {
        (var previous, State(context).GraphicsMode) = (State(context).GraphicsMode, mode);
        return previous;
    }

    public static StretchMode GetStretchBltMode(nint context) => State(context).StretchMode;

    public static StretchMode SetStretchBltMode(nint context, StretchMode mode)
    {
        (var previous, State(context).StretchMode) = (State(context).StretchMode, mode);
        return previous;
    }

    public static bool GetBrushOrgEx(nint context, out Point origin)
    {
        origin = State(context).BrushOrigin;
        return true;
    }

    public static bool SetBrushOrgEx(nint context, int x, int y, nint previous)
    {
        Memory.WriteOptional(previous, State(context).BrushOrigin);
        State(context).BrushOrigin = new Point(x, y);
        return true;
    }

    public static bool GetWindowOrgEx(nint context, out Point origin)
    {
        origin = State(context).WindowOrigin;
        return true;
    }

    public static bool SetWindowOrgEx(nint context, int x, int y, nint previous)
    {
        Memory.WriteOptional(previous, State(context).WindowOrigin);
        State(context).WindowOrigin = new Point(x, y);
        return true;
    }

    public static bool OffsetWindowOrgEx(nint context, int x, int y, nint previous) =>
        SetWindowOrgEx(context, State(context).WindowOrigin.X + x, State(context).WindowOrigin.Y + y, previous);

    public static bool LPtoDP(nint context, Point* points, int count) => Shift(points, count, State(context).Shift);

    public static bool DPtoLP(nint context, Point* points, int count) =>
        Shift(points, count, Point.Empty.Minus(State(context).Shift));

    /// <summary>No context is mirrored.</summary>
    public static int GetLayout(nint context) => 0;

    public static int SetLayout(nint context, int layout) =>
        layout == 0 ? 0 : throw new NotSupportedException("SetLayout does not support a mirrored device context.");

    private static bool Shift(Point* points, int count, Point by)
    {
        foreach (ref var point in new Span<Point>(points, count))
        {
            point.Offset(by);
        }

        return true;
    }
}
