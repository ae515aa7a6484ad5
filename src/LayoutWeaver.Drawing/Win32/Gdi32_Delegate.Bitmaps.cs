using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.SystemError;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class Gdi32_Delegate
{
    public static nint CreateCompatibleBitmap(nint like, int width, int height) =>
        new GdiBitmap(new Size(width, height)).Handle;

    public static nint CreateBitmap(int width, int height, int planes, int depth, byte* bits)
    {
        var bitmap = new GdiBitmap(new Size(width, height)) { IsMonochrome = depth == 1 };
        if (bits is not null && depth is 1 or 32)
        {
            bitmap.SetBits(new ReadOnlySpan<byte>(bits, (depth == 1 ? bitmap.MonochromeStride : width * 4) * height));
        }
        else if (bits is not null)
        {
            throw new NotSupportedException("CreateBitmap supports initial bits only at a depth of 1 or 32.");
        }

        return bitmap.Handle;
    }

    public static bool StretchBlt(
        nint target, int x, int y, int width, int height, nint source, int fromX, int fromY, int fromWidth,
        int fromHeight, RasterOperation operation)
    {
        var from = new Rectangle(fromX, fromY, fromWidth, fromHeight);
        DeviceContext.From(target).Stretch(new(x, y, width, height), DeviceContext.From(source), from, operation);
        return true;
    }

    public static bool GdiAlphaBlend(
        nint target, int x, int y, int width, int height, nint source, int fromX, int fromY, int fromWidth,
        int fromHeight, BlendFunction blend) =>
        MsImg32_Delegate.AlphaBlend(target, x, y, width, height, source, fromX, fromY, fromWidth, fromHeight, blend);

    public static bool GdiTransparentBlt(
        nint target, int x, int y, int width, int height, nint source, int fromX, int fromY, int fromWidth,
        int fromHeight, ColorRef key) =>
        MsImg32_Delegate.TransparentBlt(target, x, y, width, height, source, fromX, fromY, fromWidth, fromHeight, key);

    public static bool GdiGradientFill(
        nint context, MsImg32_Delegate.Vertex* vertices, int count, int* mesh, int shapes, GradientMode mode) =>
        MsImg32_Delegate.GradientFill(context, vertices, count, mesh, shapes, mode);

    public static int GetBitmapBits(nint bitmap, int capacity, byte* buffer)
    {
        var bits = GdiObject.From<GdiBitmap>(bitmap).GetBits();
        var count = Math.Min(capacity, bits.Length);
        bits.AsSpan(0, count).CopyTo(new Span<byte>(buffer, capacity));
        return count;
    }

    /// <summary>Fails quietly on a bad handle, as BufferedGraphics.Render expects.</summary>
    public static bool BitBlt(
        nint target, int x, int y, int width, int height, nint source, int fromX, int fromY, RasterOperation operation)
    {
        var from = GdiObject.Find(source) as DeviceContext;
        if (GdiObject.Find(target) is not DeviceContext to || (from is null && source != 0))
        {
            Marshal.SetLastSystemError((int)ERROR_INVALID_HANDLE);
            return false;
        }

        to.Blit(new Rectangle(x, y, width, height), from, new Point(fromX, fromY), operation);
        return true;
    }

    public static bool PatBlt(nint target, int x, int y, int width, int height, RasterOperation operation) =>
        BitBlt(target, x, y, width, height, 0, 0, 0, operation);
}
