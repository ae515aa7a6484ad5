using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.SystemError;

namespace LayoutWeaver.Drawing.Win32;

// Device-independent bitmaps, whose bits the program holds.
internal static unsafe partial class Gdi32_Delegate
{
    public static nint CreateDIBSection(nint like, in DibHeader header, int usage, nint bits, nint section, int offset)
    {
        if (section != 0)
        {
            throw new NotSupportedException("CreateDIBSection does not support a file mapping.");
        }

        fixed (DibHeader* info = &header)
        {
            var bitmap = Dib.Describe((nint)info) is { } layout ? new DibSection(layout) : null;
            Memory.WriteOptional(bits, bitmap?.Bits ?? 0);
            return bitmap?.Handle ?? ERROR_INVALID_PARAMETER.Fail<nint>();
        }
    }

    public static bool GetDIBits(
        nint context, nint bitmap, int first, int rows, nint bits, ref DibHeader header, int usage)
    {
        fixed (DibHeader* info = &header)
        {
            return GetDIBits(context, bitmap, first, rows, bits, (nint)info, usage) != 0;
        }
    }

    /// <summary>Returns the number of rows.</summary>
    public static int GetDIBits(nint context, nint bitmap, int first, int rows, nint bits, nint info, int usage)
    {
        var source = GdiObject.From<GdiBitmap>(bitmap).Load();
        ref var header = ref Memory.At<Dib.Header>(info);
        if (bits == 0 && header.Depth == 0)
        {
            header = new Dib.Header(header.Size, source.Size.Width, source.Size.Height, Planes: 1, Depth: 32, 0, 0);
        }

        if (Dib.Describe(info, hasColors: false) is not { } layout)
        {
            return ERROR_INVALID_PARAMETER.Fail<int>();
        }

        header.Bytes = layout.Stride * layout.Size.Height;
        layout.Palette.Colors.CopyTo(new Span<uint>((void*)(info + header.Size), layout.Palette.Colors.Length));
        var (band, area) = layout.Band(first, rows, source.Size);
        if (bits != 0 && area.HasArea())
        {
            source.Pixels.AsBuffer(band.Format == PixelFormat.PArgb32 ? band.Format : PixelFormat.Rgb32)
                .CopyTo(area, band.Over(bits));
        }

        return bits == 0 ? source.Size.Height : area.Height;
    }

    public static int SetDIBits(nint context, nint bitmap, int first, int rows, nint bits, nint info, int usage)
    {
        var target = GdiObject.From<GdiBitmap>(bitmap).Load();
        if (Dib.Describe(info)?.Band(first, rows, target.Size) is not var (band, area) || !area.HasArea())
        {
            return ERROR_INVALID_PARAMETER.Fail<int>();
        }

        band.Over(bits).CopyTo(area with { Y = 0 }, target.Pixels.AsBuffer(), area.Location);
        target.Store();
        return area.Height;
    }

    public static nint CreateDIBitmap(nint like, in DibHeader header, int flags, nint bits, nint info, int usage)
    {
        const int CBM_INIT = 0x4;
        var bitmap = new GdiBitmap(new Size(header.Width, Math.Abs(header.Height)));
        _ = (flags & CBM_INIT) != 0 && SetDIBits(like, bitmap.Handle, 0, bitmap.Size.Height, bits, info, usage) != 0;
        return bitmap.Handle;
    }

    public static int SetDIBitsToDevice(
        nint target, int x, int y, int width, int height, int fromX, int fromY, int first, int rows, nint bits,
        nint info, int usage) => first == 0 && rows >= (Dib.Describe(info)?.Size.Height ?? 0)
        ? StretchDIBits(
            target, x, y, width, height, fromX, fromY, width, height, bits, info, usage, RasterOperation.SRCCOPY)
        : throw new NotSupportedException("SetDIBitsToDevice does not support a picture in bands.");

    public static int StretchDIBits(
        nint target, int x, int y, int width, int height, int fromX, int fromY, int fromWidth, int fromHeight,
        nint bits, nint info, int usage, RasterOperation operation)
    {
        if (Dib.Describe(info) is not { } layout)
        {
            return ERROR_INVALID_PARAMETER.Fail<int>();
        }

        using var bitmap = layout.Read(bits);
        using var source = new DeviceContext(bitmap);
        var top = layout.IsTopDown ? fromY : layout.Size.Height - fromY - fromHeight;
        DeviceContext.From(target)
            .Stretch(new(x, y, width, height), source, new(fromX, top, fromWidth, fromHeight), operation);
        return fromHeight;
    }
}
