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

    public static RegionComplexity CombineRgn(nint result, nint first, nint second, RegionMode mode)
    {
        using var combined = new SKRegion(PixelsOf(first));
        if (mode != RGN_COPY)
        {
            combined.Op(PixelsOf(second), mode switch
            {
                RGN_AND => SKRegionOperation.Intersect,
                RGN_OR => SKRegionOperation.Union,
                RGN_XOR => SKRegionOperation.XOR,
                _ => SKRegionOperation.Difference,
            });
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
            *data = new RegionHeader(sizeof(RegionHeader), 1, parts.Length, 0, PixelsOf(region).Bounds.ToRectangle());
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

    public static RegionComplexity GetClipBox(nint context, out Rect bounds)
    {
        using var drawable = DeviceContext.From(context).CopyDrawableRegion();
        bounds = DeviceContext.From(context).ClipBounds;
        return GdiRegion.ComplexityOf(drawable);
    }

    private static SKRegion PixelsOf(nint region) => GdiObject.From<GdiRegion>(region).Pixels;
}
