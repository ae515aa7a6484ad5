using System.Numerics;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using SkiaSharp;
using static LayoutWeaver.Drawing.Interop.RegionMode;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class Gdi32_Delegate
{
    public static nint CreateRectRgn(int left, int top, int right, int bottom) =>
        new GdiRegion(new Rect(left, top, right, bottom)).Handle;

    public static nint CreateRectRgnIndirect(in Rect bounds) => new GdiRegion(bounds).Handle;

    /// <summary>As on Windows, it ends a pixel short of a rectangle's right and bottom.</summary>
    public static nint CreateRoundRectRgn(int left, int top, int right, int bottom, int width, int height) =>
        GdiRegion.Rounded(new Rect(left, top, right - 1, bottom - 1), new Size(width, height)).Handle;

    public static nint CreateEllipticRgn(int left, int top, int right, int bottom) =>
        CreateRoundRectRgn(left, top, right, bottom, right - left, bottom - top);

    public static nint CreateEllipticRgnIndirect(in Rect bounds) =>
        CreateEllipticRgn(bounds.Left, bounds.Top, bounds.Right, bounds.Bottom);

    public static nint CreatePolygonRgn(Point* points, int count, PolygonFillMode mode) =>
        CreatePolyPolygonRgn(points, &count, 1, mode);

    public static nint CreatePolyPolygonRgn(Point* points, int* counts, int figures, PolygonFillMode mode) =>
        GdiRegion.Polygons(Figures(points, counts, figures), mode).Handle;

    public static nint ExtCreateRegion(Matrix3x2* transform, int size, RegionHeader* data)
    {
        if (transform is not null && !transform->IsIdentity)
        {
            throw new NotSupportedException("ExtCreateRegion does not support a transform.");
        }

        if (size < sizeof(RegionHeader) || (uint)data->Count > (size - sizeof(RegionHeader)) / sizeof(Rect))
        {
            return SystemError.ERROR_INVALID_PARAMETER.Fail<nint>();
        }

        var region = new SKRegion();
        foreach (var part in new Span<Rect>(data + 1, data->Count))
        {
            region.Op(new SKRectI(part.Left, part.Top, part.Right, part.Bottom), SKRegionOperation.Union);
        }

        return new GdiRegion(region).Handle;
    }

    public static bool SetRectRgn(nint region, int left, int top, int right, int bottom)
    {
        PixelsOf(region).SetRect(new SKRectI(left, top, right, bottom));
        return true;
    }

    public static RegionComplexity OffsetRgn(nint region, int x, int y)
    {
        PixelsOf(region).Translate(x, y);
        return GdiRegion.ComplexityOf(PixelsOf(region));
    }

    public static bool PtInRegion(nint region, int x, int y) => PixelsOf(region).Contains(x, y);

    public static bool RectInRegion(nint region, in Rect area) =>
        PixelsOf(region).Intersects(new SKRectI(area.Left, area.Top, area.Right, area.Bottom));

    public static bool EqualRgn(nint first, nint second) =>
        GdiObject.From<GdiRegion>(first).Rectangles.SequenceEqual(GdiObject.From<GdiRegion>(second).Rectangles);

    public static RegionComplexity CombineRgn(nint result, nint first, nint second, RegionMode mode)
    {
        using var combined = new SKRegion(PixelsOf(first));
        if (mode != RGN_COPY)
        {
            combined.Op(PixelsOf(second), OperationOf(mode));
        }

        PixelsOf(result).SetRegion(combined);
        return GdiRegion.ComplexityOf(combined);
    }

    public static RegionComplexity GetRgnBox(nint region, out Rect bounds)
    {
        bounds = PixelsOf(region).Bounds.ToRectangle();
        return GdiRegion.ComplexityOf(PixelsOf(region));
    }

    public static int GetRegionData(nint region, int capacity, RegionHeader* data)
    {
        Rect[] parts = [.. GdiObject.From<GdiRegion>(region).Rectangles.Select(part => (Rect)part)];
        var size = sizeof(RegionHeader) + (parts.Length * sizeof(Rect));
        if (data is not null && capacity >= size)
        {
            var bounds = PixelsOf(region).Bounds.ToRectangle();
            *data = new RegionHeader(sizeof(RegionHeader), 1, parts.Length, size - sizeof(RegionHeader), bounds);
            parts.CopyTo(new Span<Rect>(data + 1, parts.Length));
        }

        return data is null || capacity >= size ? size : 0;
    }

    public static bool GetClipRgn(nint context, nint region)
    {
        using var clip = DeviceContext.From(context).CopyClip();
        if (clip is not null)
        {
            PixelsOf(region).SetRegion(clip);
        }

        return clip is not null;
    }

    public static RegionComplexity SelectClipRgn(nint context, nint region)
    {
        DeviceContext.From(context).SetClip(region == 0 ? null : PixelsOf(region));
        return GetClipBox(context, out _);
    }

    public static RegionComplexity IntersectClipRect(nint context, int left, int top, int right, int bottom)
    {
        DeviceContext.From(context).IntersectClip(new Rect(left, top, right, bottom));
        return GetClipBox(context, out _);
    }

    public static RegionComplexity ExtSelectClipRgn(nint context, nint region, RegionMode mode)
    {
        if (mode == RGN_COPY)
        {
            return SelectClipRgn(context, region);
        }

        DeviceContext.From(context).CombineClip(PixelsOf(region), OperationOf(mode));
        return GetClipBox(context, out _);
    }

    public static RegionComplexity ExcludeClipRect(nint context, int left, int top, int right, int bottom)
    {
        var target = DeviceContext.From(context);
        using var hole = new GdiRegion(
            Rectangles.Moved(new Rect(left, top, right, bottom), target.State.Shift));
        return ExtSelectClipRgn(context, hole.Handle, RGN_DIFF);
    }

    public static RegionComplexity OffsetClipRgn(nint context, int x, int y)
    {
        using var clip = DeviceContext.From(context).CopyClip();
        clip?.Translate(x, y);
        DeviceContext.From(context).SetClip(clip);
        return GetClipBox(context, out _);
    }

    public static bool PtVisible(nint context, int x, int y) => RectVisible(context, new Rect(x, y, x + 1, y + 1));

    public static bool RectVisible(nint context, in Rect area)
    {
        using var drawable = DeviceContext.From(context).CopyDrawableRegion();
        return drawable.Intersects(Rectangles.Moved(area, DeviceContext.From(context).Origin).ToSkia());
    }

    public static RegionComplexity GetClipBox(nint context, out Rect bounds)
    {
        using var drawable = DeviceContext.From(context).CopyDrawableRegion();
        bounds = DeviceContext.From(context).ClipBounds;
        return GdiRegion.ComplexityOf(drawable);
    }

    private static SKRegion PixelsOf(nint region) => GdiObject.From<GdiRegion>(region).Pixels;

    private static SKRegionOperation OperationOf(RegionMode mode) => mode switch
    {
        RGN_AND => SKRegionOperation.Intersect,
        RGN_OR => SKRegionOperation.Union,
        RGN_XOR => SKRegionOperation.XOR,
        _ => SKRegionOperation.Difference,
    };
}
