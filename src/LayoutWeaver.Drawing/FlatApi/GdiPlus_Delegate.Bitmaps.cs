using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipCreateBitmapFromScan0(
        int width, int height, int stride, PixelFormat format, nint scan0, nint* bitmap) =>
        Run(() =>
        {
            var size = new Size(width, height);
            Require.That(scan0 == 0 || stride % 4 == 0);
            *bitmap = Images.Add(new GpBitmap(scan0 == 0
                ? new PixelStore(size, format)
                : new PixelStore(CallersBuffer(scan0, stride, size, format), isCallersMemory: true)));
        });

    public static Status GdipCreateBitmapFromGraphics(int width, int height, nint graphics, nint* bitmap) => Run(() =>
    {
        var dpi = new SizeF(Idle(graphics).DpiX, Idle(graphics).DpiY);
        *bitmap = Images.Add(new GpBitmap(new PixelStore(new Size(width, height), PixelFormat.PArgb32)) { Dpi = dpi });
    });

    public static Status GdipCloneBitmapArea(
        float x, float y, float width, float height, PixelFormat format, nint bitmap, nint* clone) =>
        Run(() => *clone = Images.Add(Images[bitmap].Clone(Whole(x, y, width, height), format)));

    public static Status GdipCloneBitmapAreaI(
        int x, int y, int width, int height, PixelFormat format, nint bitmap, nint* clone) =>
        Run(() => *clone = Images.Add(Images[bitmap].Clone(new Rectangle(x, y, width, height), format)));

    public static Status GdipBitmapGetPixel(nint bitmap, int x, int y, uint* color) =>
        Run(() => *color = Images[bitmap].GetPixel(x, y));

    public static Status GdipBitmapSetPixel(nint bitmap, int x, int y, uint color) =>
        Run(() => Images[bitmap].SetPixel(x, y, color));

    public static Status GdipBitmapSetResolution(nint bitmap, float x, float y) =>
        Run(() => Images[bitmap].Dpi = new SizeF(x, y));

    public static Status GdipBitmapLockBits(
        nint bitmap, Rectangle* rectangle, LockMode mode, PixelFormat format, BitmapData* data) =>
        Run(() =>
        {
            var area = rectangle == null ? Images[bitmap].Bounds : *rectangle;
            var buffer = mode.HasFlag(LockMode.UserInputBuffer)
                ? CallersBuffer(data->Scan0, data->Stride, area.Size, format)
                : null;
            var locked = Images[bitmap].Lock(area, mode, format, buffer);
            *data = new() { Size = area.Size, Format = format, Reserved = (nint)locked.State };
            (data->Stride, data->Scan0) = (locked.Buffer.Stride, locked.Buffer.Address);
        });

    public static Status GdipBitmapUnlockBits(nint bitmap, BitmapData* data) => Run(() => Images[bitmap].Unlock());

    public static Status GdipBitmapConvertFormat(
        nint bitmap, PixelFormat format, DitherType dither, PaletteType type, NativePalette* palette,
        float alphaThreshold) =>
        Run(() =>
        {
            Require.That(!format.IsIndexed() || Enum.IsDefined(type));
            var colors = palette != null ? NativePalette.Read(palette)
                : type > PaletteType.Optimal ? Palettes.Fixed(type)
                : null;
            Images[bitmap].Convert(format, dither, colors, alphaThreshold);
        });

    private static PixelBuffer CallersBuffer(nint scan0, int stride, Size size, PixelFormat format)
    {
        Require.That(scan0 != 0 && format.CanHold(size) && Math.Abs((long)stride) >= format.Bytes(size.Width));
        return PixelBuffer.Over(scan0, stride, size, format);
    }
}
