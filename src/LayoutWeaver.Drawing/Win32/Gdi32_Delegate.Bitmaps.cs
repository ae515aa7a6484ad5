using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.SystemError;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class Gdi32_Delegate
{
    public static nint CreateCompatibleBitmap(nint like, int width, int height) =>
        new GdiBitmap(new Size(width, height)).Handle;

    public static nint CreateBitmap(int width, int height, int planes, int depth, byte* bits)
    {
        if (bits is not null && depth != 1)
        {
            throw new NotSupportedException("CreateBitmap supports initial bits only for a monochrome bitmap.");
        }

        var bitmap = new GdiBitmap(new Size(width, height)) { IsMonochrome = depth == 1 };
        if (bits is not null)
        {
            bitmap.SetMonochromeBits(new ReadOnlySpan<byte>(bits, bitmap.MonochromeStride * height));
        }

        return bitmap.Handle;
    }

    /// <summary>Only a 32-bit section whose rows run from the top down has the layout to share its bits.</summary>
    public static nint CreateDIBSection(nint like, in DibHeader header, int usage, nint bits, nint section, int offset)
    {
        var bitmap = new GdiBitmap(new Size(header.Width, Math.Abs(header.Height)));
        if (!PixelFormat.PArgb32.CanHold(bitmap.Size))
        {
            Marshal.SetLastSystemError((int)ERROR_INVALID_PARAMETER);
            return 0;
        }

        Memory.WriteOptional(bits, header is { Depth: 32, Height: < 0 } ? bitmap.Pixels.GetPixels() : 0);
        return bitmap.Handle;
    }

    public static bool GetDIBits(
        nint context, nint bitmap, int first, int rows, nint bits, ref DibHeader header, int usage)
    {
        var size = GdiObject.From<GdiBitmap>(bitmap).Size;
        header = bits == 0
            ? new DibHeader(header.Size, size.Width, size.Height, Planes: 1, Depth: 32, Compression: 0)
            : throw new NotSupportedException("GetDIBits describes a bitmap, but does not copy its bits.");
        return true;
    }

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
