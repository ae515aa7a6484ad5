using System.Numerics;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipCreateRegion(nint* region) => Run(() => *region = Regions.Add(new(Area.Infinite)));

    public static Status GdipCreateRegionRect(RectangleF* rectangle, nint* region) =>
        Run(() => *region = Regions.Add(new(Area.AsGiven(*rectangle))));

    public static Status GdipCreateRegionRectI(Rectangle* rectangle, nint* region) =>
        Run(() => *region = Regions.Add(new(Area.AsGiven(*rectangle))));

    public static Status GdipCreateRegionPath(nint path, nint* region) =>
        Run(() => *region = Regions.Add(new(Area.Of(Paths[path]))));

    public static Status GdipCreateRegionRgnData(byte* data, int size, nint* region) =>
        Run(() => *region = Regions.Add(new(RegionData.Read(Items(data, size)))));

    public static Status GdipCloneRegion(nint region, nint* clone) =>
        Run(() => *clone = Regions.Add(new(Regions[region].Area)));

    public static Status GdipDeleteRegion(nint region) => Run(() => Regions.Delete(region));

    public static Status GdipSetInfinite(nint region) => Run(() => Regions[region].Area = Area.Infinite);

    public static Status GdipSetEmpty(nint region) => Run(() => Regions[region].SetEmpty());

    public static Status GdipCombineRegionRect(nint region, RectangleF* rectangle, CombineMode mode) =>
        Run(() => Regions[region].Combine(*rectangle, mode));

    public static Status GdipCombineRegionRectI(nint region, Rectangle* rectangle, CombineMode mode) =>
        Run(() => Regions[region].Combine(*rectangle, mode));

    public static Status GdipCombineRegionPath(nint region, nint path, CombineMode mode) =>
        Run(() => Regions[region].Combine(Area.Of(Paths[path]), mode));

    public static Status GdipCombineRegionRegion(nint region, nint other, CombineMode mode) => Run(() =>
    {
        Require.That(Regions[region] != Regions[other], Status.ObjectBusy);
        Regions[region].Combine(Regions[other].Area, mode);
    });

    public static Status GdipTranslateRegion(nint region, float x, float y) =>
        Run(() => Regions[region].Transform(Matrix3x2.CreateTranslation(x, y)));

    public static Status GdipTranslateRegionI(nint region, int x, int y) => GdipTranslateRegion(region, x, y);

    public static Status GdipTransformRegion(nint region, nint matrix) =>
        Run(() => Regions[region].Transform(Matrices[matrix].Value));

    public static Status GdipGetRegionBounds(nint region, nint graphics, RectangleF* bounds) =>
        Run(() => *bounds = Regions[region].Bounds(Idle(graphics).WorldToDevice));

    public static Status GdipIsEmptyRegion(nint region, nint graphics, int* result) =>
        Run(() => *result = Bool(Regions[region].IsEmpty(Idle(graphics).WorldToDevice)));

    public static Status GdipIsInfiniteRegion(nint region, nint graphics, int* result) =>
        Run(() => *result = Bool(Regions[region].IsInfinite(Idle(graphics).WorldToDevice)));

    public static Status GdipIsEqualRegion(nint region, nint other, nint graphics, int* result) =>
        Run(() => *result = Bool(Regions[region].CoversSamePixels(Regions[other], Idle(graphics).WorldToDevice)));

    public static Status GdipIsVisibleRegionPoint(nint region, float x, float y, nint graphics, int* result) =>
        Run(() => *result = Bool(Regions[region].Contains(new PointF(x, y), DeviceOf(graphics))));

    public static Status GdipIsVisibleRegionPointI(nint region, int x, int y, nint graphics, int* result) =>
        GdipIsVisibleRegionPoint(region, x, y, graphics, result);

    public static Status GdipIsVisibleRegionRect(
        nint region, float x, float y, float width, float height, nint graphics, int* result) =>
        Run(() => *result = Bool(Regions[region].Touches(new(x, y, width, height), DeviceOf(graphics))));

    public static Status GdipIsVisibleRegionRectI(
        nint region, int x, int y, int width, int height, nint graphics, int* result) =>
        GdipIsVisibleRegionRect(region, x, y, width, height, graphics, result);

    public static Status GdipGetRegionDataSize(nint region, int* size) =>
        Run(() => *size = RegionData.Write(Regions[region].Area).Length);

    public static Status GdipGetRegionData(nint region, byte* buffer, int room, int* size) => Run(() =>
    {
        var data = RegionData.Write(Regions[region].Area);
        CopyOut(data, buffer, room);
        SetIfWanted(size, data.Length);
    });

    public static Status GdipGetRegionScansCount(nint region, int* count, nint matrix) =>
        GdipGetRegionScans(region, null, count, matrix);

    public static Status GdipGetRegionScans(nint region, RectangleF* rectangles, int* count, nint matrix) => Run(() =>
    {
        var scans = Regions[region].Scans(Matrices[matrix].Value);
        *count = scans.Count;
        if (rectangles != null)
        {
            scans.CopyTo(Items(rectangles, scans.Count));
        }
    });
}
