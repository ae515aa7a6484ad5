using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>Decodes with Skia, into the pixel format that GDI+ would choose.</summary>
internal static class ImageDecoder
{
    private const int FrameDelayProperty = 0x5100;
    private const int LoopCountProperty = 0x5101;

    /// <summary>Fails with InvalidParameter if the file is corrupt, cut short or too large.</summary>
    public static GpBitmap Decode(byte[] file, Codec codec, bool manageColor = false)
    {
        using var decoder = Open(file);
        var header = codec.ReadHeader?.Invoke(file) ?? throw new StatusException(Status.UnknownImageFormat);
        var frames = decoder.FrameInfo;
        var isOpaqueWebP = codec == Codec.WebP && decoder.Info.AlphaType == SKAlphaType.Opaque;
        var format = frames.Length > 1 ? PixelFormat.Argb32 : isOpaqueWebP ? PixelFormat.Rgb24 : header.Format;
        var pixels = DecodeFrame(decoder, 0, format, header.Palette, manageColor && !format.IsIndexed());
        var bitmap = new GpBitmap(pixels) { Origin = codec, Properties = header.Properties };
        if (header.Dpi is { Width: > 0, Height: > 0 })
        {
            bitmap.Dpi = header.Dpi;
        }

        if (frames.Length > 1)
        {
            bitmap.Animation = new Animation(frames.Length, frame => DecodeFrame(file, frame));
            int[] hundredths = [.. frames.Select(frame => frame.Duration / 10)];
            var loops = (ushort)Math.Max(decoder.RepetitionCount + (decoder.RepetitionCount == 0 ? 1 : 0), 0);
            byte[] delays = [.. MemoryMarshal.AsBytes(hundredths.AsSpan())];
            bitmap.Properties.Add(new(FrameDelayProperty, PropertyType.UInt32, delays));
            bitmap.Properties.Add(new(LoopCountProperty, PropertyType.UInt16, BitConverter.GetBytes(loops)));
        }

        return bitmap;
    }

    private static SKCodec Open(byte[] file)
    {
        using var data = SKData.CreateCopy(file);
        return SKCodec.Create(data) ?? throw new StatusException(Status.InvalidParameter);
    }

    private static PixelStore DecodeFrame(byte[] file, int frame)
    {
        using var decoder = Open(file);
        return DecodeFrame(decoder, frame, PixelFormat.Argb32);
    }

    private static PixelStore DecodeFrame(
        SKCodec decoder, int frame, PixelFormat format, Palette? palette = null, bool manageColor = false)
    {
        var size = new Size(decoder.Info.Width, decoder.Info.Height);
        Require.That(format.CanHold(size));
        var info = Surfaces.Info(size.Width, size.Height)
            .WithAlphaType(SKAlphaType.Unpremul)
            .WithColorSpace(manageColor ? SKColorSpace.CreateSrgb() : null);

        // Told that the memory is zeroed, Skia leaves the rest untouched when a file that claims a huge size ends
        // early.
        var options = new SKCodecOptions(frame) { ZeroInitialized = SKZeroInitialized.Yes };
        if (format is PixelFormat.Rgb24 or PixelFormat.Rgb32 && decoder.Info.AlphaType == SKAlphaType.Opaque)
        {
            // Opaque pixels are the same premultiplied, so they are ready to be drawn.
            var surface = Surfaces.Create(size.Width, size.Height);
            Fill(surface.GetPixels(), surface);
            return new PixelStore(surface, format);
        }

        var straight = PixelBuffer.Allocate(size, PixelFormat.Argb32);
        Fill(straight.Address, straight);
        if (!format.IsIndexed())
        {
            return new PixelStore(straight);
        }

        using (straight)
        {
            var indexed = PixelBuffer.Allocate(size, format);
            indexed.Palette = palette ?? indexed.Palette;
            straight.CopyTo(straight.Bounds, indexed);
            return new PixelStore(indexed);
        }

        void Fill(nint pixels, IDisposable owner)
        {
            if (decoder.GetPixels(info, pixels, info.RowBytes, options) != SKCodecResult.Success)
            {
                owner.Dispose();
                throw new StatusException(Status.InvalidParameter);
            }
        }
    }
}
