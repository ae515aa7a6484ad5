using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>A file format, under the identifiers that GDI+ gives it.</summary>
internal sealed record Codec(string Name, string Extensions, string MimeType, Guid FormatId, Guid ClassId)
    : IFileFormat
{
    public static Guid MemoryFormatId { get; } = Format(0xAA);

    public static Codec Bmp { get; } = new("BMP", "*.BMP;*.DIB;*.RLE", "image/bmp", Format(0xAB), Class(0))
    {
        Signatures = [[.. "BM"u8]],
        Decode = (file, manageColor) => ImageDecoder.Decode(file, BmpFormat.ReadHeader(file), manageColor),
        Encode = (bitmap, _) => BmpFormat.Encode(bitmap),
    };

    public static Codec Jpeg { get; } = new("JPEG", "*.JPG;*.JPEG;*.JPE;*.JFIF", "image/jpeg", Format(0xAE), Class(1))
    {
        Signatures = [[0xFF, 0xD8]],
        Decode = JpegFormat.Decode,
        Encode = (bitmap, options) => JpegFormat.Encode(bitmap, options.Quality),
    };

    public static Codec Gif { get; } = new("GIF", "*.GIF", "image/gif", Format(0xB0), Class(2))
    {
        Signatures = [[.. "GIF89a"u8], [.. "GIF87a"u8]],
        Decode = (file, _) => GifFormat.Decode(file),
        HasTimeline = true,
        Encode = (bitmap, _) => GifFormat.Encode(bitmap),
    };

    // These two are for the list of decoders. A metafile is recognized, and played, before any codec is asked.
    public static Codec Emf { get; } = new("EMF", "*.EMF", "image/x-emf", Format(0xAC), Class(3))
    {
        Signatures = [[.. " EMF"u8]],
        SignatureOffset = 40,
        Decode = (_, _) => throw new StatusException(Status.InvalidParameter),
    };

    public static Codec Wmf { get; } = new("WMF", "*.WMF", "image/x-wmf", Format(0xAD), Class(4))
    {
        Signatures = [[0xD7, 0xCD, 0xC6, 0x9A]],
        Decode = Emf.Decode,
    };

    public static Codec Tiff { get; } = new("TIFF", "*.TIF;*.TIFF", "image/tiff", Format(0xB1), Class(5))
    {
        Signatures = [[.. "II"u8], [.. "MM"u8]],
        Decode = (file, _) => TiffDecoder.Decode(file),
        Encode = TiffEncoder.Encode,
    };

    public static Codec Png { get; } = new("PNG", "*.PNG", "image/png", Format(0xAF), Class(6))
    {
        Signatures = [[.. PngFormat.Signature]],
        Decode = (file, manageColor) => ImageDecoder.Decode(file, PngFormat.ReadHeader(file), manageColor),
        Encode = (bitmap, _) => PngFormat.Encode(bitmap),
    };

    public static Codec Icon { get; } = new("ICO", "*.ICO", "image/x-icon", Format(0xB5), Class(7))
    {
        Signatures = [[0, 0, 1, 0]],
        Decode = (file, _) => IconDecoder.DecodeFile(file),
    };

    public static Codec WebP { get; } = new("WEBP", "*.WEBP", "image/webp", Format(0xB7), Class(9))
    {
        Signatures = [[.. "RIFF"u8]],
        Decode = (file, manageColor) => ImageDecoder.Decode(file, new ImageHeader(PixelFormat.DontCare), manageColor),
    };

    /// <summary>In Windows' order, as programs pick them by index.</summary>
    public static IReadOnlyList<Codec> Encoders { get; } = [Bmp, Jpeg, Gif, Tiff, Png];

    public static IReadOnlyList<Codec> Decoders { get; } = [Bmp, Jpeg, Gif, Emf, Wmf, Tiff, Png, Icon, WebP];

    public required byte[][] Signatures { get; init; }

    public int SignatureOffset { get; init; }

    public bool HasTimeline { get; init; }

    /// <summary>Takes a file, which it may change, and whether to apply its colour profile.</summary>
    public required Func<byte[], bool, GpBitmap> Decode { get; init; }

    public Func<GpBitmap, EncoderOptions, ByteWriter>? Encode { get; init; }

    public static Codec? Recognize(byte[] start) => Decoders
        .FirstOrDefault(codec => codec.Signatures.Any(signature => start.AsSpan().StartsWith(signature)));

    public static Codec Encoder(Guid classId) => Encoders.FirstOrDefault(codec => codec.ClassId == classId)
        ?? throw new StatusException(Status.UnknownImageFormat);

    private static Guid Format(uint id) =>
        new(0xB96B3C00 + id, 0x0728, 0x11D3, 0x9D, 0x7B, 0, 0, 0xF8, 0x1E, 0xF3, 0x2E);

    private static Guid Class(uint id) =>
        new(0x557CF400 + id, 0x1A04, 0x11D3, 0x9A, 0x73, 0, 0, 0xF8, 0x1E, 0xF3, 0x2E);
}
