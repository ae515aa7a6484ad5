using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>Loads and saves. An image is read whole, so its file or stream is free afterwards.</summary>
internal static class ImageFiles
{
    private const int SignatureLength = 16;
    private const int LargestFile = 0x7000_0000;

    /// <summary>
    /// Any failure gives <paramref name="failure"/>, as each GDI+ function has its own status for all.
    /// </summary>
    public static GpBitmap Load(string path, bool manageColor, Status failure)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return Load(file, manageColor);
        }
        catch (Exception error) when (error is StatusException or IOException or UnauthorizedAccessException)
        {
            throw new StatusException(failure);
        }
    }

    public static GpBitmap Load(Stream stream, bool manageColor)
    {
        // Programs load from a stream that they have just written and not rewound, and Windows lets them.
        var position = stream.Position;
        try
        {
            var codec = Recognize(stream, position) ?? Recognize(stream, 0);
            var length = stream.Length - stream.Position;
            Require.That(codec is not null && length <= LargestFile);
            var file = GC.AllocateUninitializedArray<byte>((int)length);
            Require.That(stream.ReadAtLeast(file, file.Length, throwOnEndOfStream: false) == file.Length);
            var bitmap = codec.Decode(file, manageColor);
            bitmap.Origin = codec;
            return bitmap;
        }
        catch (StatusException)
        {
            // The caller may go on to try another reader.
            stream.Position = position;
            throw;
        }
    }

    /// <summary>
    /// The target is opened only once the image is encoded, so an image that fails leaves it as it was.
    /// </summary>
    public static void Save(GpBitmap bitmap, Codec codec, EncoderOptions options, Func<Stream> open)
    {
        var staysOpen = options.SaveFlag == EncoderValue.MultiFrame;
        if (staysOpen && codec != Codec.Tiff)
        {
            throw new NotSupportedException("GdipSaveAdd: LayoutWeaver.Drawing saves several frames only as TIFF.");
        }

        using var turned = Turned(bitmap, options);
        var encoded = codec.Encode!(turned ?? bitmap, options);
        Writing(() =>
        {
            if (staysOpen)
            {
                bitmap.OpenFile = null;
                var pages = new TiffAppender(open());
                bitmap.OpenFile = pages;
                pages.Start(encoded.Written);
            }
            else
            {
                using var target = open();
                target.Write(encoded.Written);
            }
        });
    }

    /// <summary>Adds to the file that <paramref name="first"/> was saved to, or closes it.</summary>
    public static void AddPage(GpBitmap first, GpBitmap page, EncoderOptions options)
    {
        var pages = first.OpenFile as TiffAppender ?? throw new StatusException(Status.GenericError);
        Require.That(options.SaveFlag is not (null or EncoderValue.MultiFrame));
        if (options.SaveFlag != EncoderValue.Flush)
        {
            using var turned = Turned(page, options);
            Writing(() => pages.Add(turned ?? page, options));
        }

        if (options.SaveFlag != EncoderValue.FrameDimensionPage)
        {
            first.OpenFile = null;
        }
    }

    private static GpBitmap? Turned(GpBitmap bitmap, EncoderOptions options)
    {
        var turned = options.RotateFlip == RotateFlipType.None ? null : bitmap.Clone();
        turned?.RotateFlip((int)options.RotateFlip);
        return turned;
    }

    private static void Writing(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new StatusException(Status.Win32Error);
        }
    }

    private static Codec? Recognize(Stream stream, long position)
    {
        var start = new byte[SignatureLength];
        stream.Position = position;
        var length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = position;
        return Codec.Recognize(start[..length]);
    }
}
