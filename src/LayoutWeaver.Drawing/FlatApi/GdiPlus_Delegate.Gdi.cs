using System.Numerics;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.FlatApi;

// Conversions to and from GDI's own bitmaps, icons, regions and palettes.
internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipCreateBitmapFromHBITMAP(nint handle, nint palette, nint* bitmap) =>
        Run(() => *bitmap = AddCopyOfHandle(GdiObjectOf<GdiBitmap>(handle, Status.GenericError).ToImage()));

    public static Status GdipCreateHBITMAPFromBitmap(nint bitmap, nint* handle, uint background) =>
        Run(() => *handle = GdiBitmap.Flatten(Images[bitmap], background).Handle);

    public static Status GdipCreateBitmapFromHICON(nint icon, nint* bitmap) =>
        Run(() => *bitmap = AddCopyOfHandle(Icons.Table[icon].Clone()));

    public static Status GdipCreateHICONFromBitmap(nint bitmap, nint* icon) => Run(() =>
    {
        Require.That(Images[bitmap].Format.ConvertsTo(PixelFormat.Argb32));
        *icon = Icons.Table.Add(Images[bitmap].Clone(Images[bitmap].Bounds, PixelFormat.Argb32));
    });

    public static Status GdipCreateRegionHrgn(nint handle, nint* region) => Run(() =>
        *region = Regions.Add(new GpRegion(Area.Of(GdiObjectOf<GdiRegion>(handle, Status.InvalidParameter).Pixels))));

    /// <summary>An infinite region has no handle, as a null clip region clips nothing.</summary>
    public static Status GdipGetRegionHRgn(nint region, nint graphics, nint* handle) => Run(() =>
    {
        var (source, toDevice) = (Regions[region], Graphics.Optional(graphics)?.WorldToDevice ?? Matrix3x2.Identity);
        *handle = source.IsInfinite(Matrix3x2.Identity) ? 0 : new GdiRegion(source.Area.Rasterize(toDevice)).Handle;
    });

    public static nint GdipCreateHalftonePalette() => StockObjects.Palette.Handle;

    private static nint AddCopyOfHandle(GpBitmap copy)
    {
        (copy.SourceFlags, copy.Properties) = (ImageFlags.FromHandle, []);
        return Images.Add(copy);
    }

    private static T GdiObjectOf<T>(nint handle, Status otherwise)
        where T : GdiObject => GdiObject.Find(handle) as T ?? throw new StatusException(otherwise);
}
