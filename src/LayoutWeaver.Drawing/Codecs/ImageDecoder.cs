using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>Decodes with Skia, into the pixel format that GDI+ would choose.</summary>
internal static class ImageDecoder
{
    /// <summary>Fails with InvalidParameter if the file is corrupt, cut short or too large.</summary>
    public static GpBitmap Decode(byte[] file, ImageHeader header, bool manageColor = false)
    {
        using var decoder = Open(file);
        var frames = decoder.FrameInfo;
        var format = frames.Length > 1 ? PixelFormat.Argb32
            : header.Format != PixelFormat.DontCare ? header.Format
            : decoder.Info.AlphaType == SKAlphaType.Opaque ? PixelFormat.Rgb24
            : PixelFormat.Argb32;
        var pixels = DecodeFrame(decoder, 0, format, header.Palette, manageColor && !format.IsIndexed());
        var bitmap = header.ToBitmap(pixels);
        if (frames.Length > 1)
        {
            bitmap.Frames = new Frames(frames.Length, AreAnimated: true, frame => new(DecodeFrame(file, frame)));
            int[] hundredths = [.. frames.Select(frame => frame.Duration / 10)];
            var loops = (ushort)Math.Max(decoder.RepetitionCount + (decoder.RepetitionCount == 0 ? 1 : 0), 0);
            bitmap.Properties.Add(PropertyItem.Longs(PropertyTag.FrameDelay, hundredths));
            bitmap.Properties.Add(PropertyItem.Shorts(PropertyTag.LoopCount, loops));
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
