namespace LayoutWeaver.Forms.Natives;

internal static partial class User32_Delegate
{
    public static bool SetRect(out Rect result, int left, int top, int right, int bottom)
    {
        result = Rectangle.FromLTRB(left, top, right, bottom);
        return true;
    }

    public static bool SetRectEmpty(out Rect result) => SetRect(out result, 0, 0, 0, 0);

    public static bool IsRectEmpty(in Rect area) => !((Rectangle)area).HasArea();

    public static bool EqualRect(in Rect first, in Rect second) => first.Value == second.Value;

    public static bool PtInRect(in Rect area, Point point) => ((Rectangle)area).Contains(point);

    public static bool InflateRect(ref Rect area, int x, int y) =>
        SetRect(out area, area.Value.Left - x, area.Value.Top - y, area.Value.Right + x, area.Value.Bottom + y);

    public static bool OffsetRect(ref Rect area, int x, int y) =>
        SetRect(out area, area.Value.Left + x, area.Value.Top + y, area.Value.Right + x, area.Value.Bottom + y);

    public static bool IntersectRect(out Rect result, in Rect first, in Rect second) =>
        Settle(Rectangle.Intersect(first, second), out result);

    public static bool UnionRect(out Rect result, in Rect first, in Rect second) =>
        Settle(
            IsRectEmpty(first) ? second : IsRectEmpty(second) ? first : (Rect)Rectangle.Union(first, second),
            out result);

    public static bool CopyRect(out Rect result, in Rect source) =>
        SetRect(out result, source.Value.Left, source.Value.Top, source.Value.Right, source.Value.Bottom);

    /// <summary>The bounds of what is left.</summary>
    public static bool SubtractRect(out Rect result, in Rect whole, in Rect hole)
    {
        using var rest = new SkiaSharp.SKRegion(((Rectangle)whole).ToSkia());
        rest.Op(((Rectangle)hole).ToSkia(), SkiaSharp.SKRegionOperation.Difference);
        return Settle(rest.Bounds.ToRectangle(), out result);
    }

    private static bool Settle(Rectangle area, out Rect result)
    {
        result = area.HasArea() ? area : Rectangle.Empty;
        return area.HasArea();
    }
}
