using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Metafiles.Records;
using static LayoutWeaver.Drawing.Interop.DibCompression;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

/// <summary>A device-independent bitmap in a record. Only its header is read until its pixels are needed.</summary>
internal sealed class StoredDib
{
    public const int InfoHeaderSize = 40;

    private const int CoreHeaderSize = 12, V4HeaderSize = 108, V5HeaderSize = 124;
    private const int FileHeaderSize = 14;
    private const int MasksSize = 12;
    private const int DIB_PAL_COLORS = 1;
    private const int MostRunLengthPixels = 1 << 25;

    private readonly ReadOnlyMemory<byte> info;
    private readonly ReadOnlyMemory<byte> bits;
    private readonly int headerSize;
    private readonly int depth;
    private readonly int colorCount;
    private readonly int entrySize;
    private readonly DibCompression compression;

    /// <summary>Without <paramref name="bits"/>, they follow the table of colours.</summary>
    public StoredDib(ReadOnlyMemory<byte> info, int usage, ReadOnlyMemory<byte>? bits = null)
    {
        var reader = new RecordReader(info);
        headerSize = reader.Int32();
        var isCore = headerSize == CoreHeaderSize;
        var size = isCore ? new Size(reader.UInt16(), reader.UInt16()) : reader.Read<Size>();
        Require.That(size.Height != int.MinValue, Status.GenericError);
        (Size, IsBottomUp) = (size with { Height = Math.Abs(size.Height) }, size.Height > 0);
        depth = reader.Skip(sizeof(short)).UInt16();
        compression = isCore ? BI_RGB : reader.Read<DibCompression>();
        var used = isCore ? 0 : reader.Skip(3 * sizeof(int)).Int32();
        colorCount = depth is 0 or > 8 ? used : used > 0 ? Math.Min(used, 1 << depth) : 1 << depth;
        entrySize = usage == DIB_PAL_COLORS ? sizeof(short) : isCore ? 3 : sizeof(int);
        var masks = compression == BI_BITFIELDS && headerSize == InfoHeaderSize ? MasksSize : 0;
        this.bits = bits ?? reader.At(headerSize + masks + ((long)colorCount * entrySize)).Rest();
        this.info = bits is null ? info[..^this.bits.Length] : info;
    }

    public Size Size { get; private set; }

    public bool IsBottomUp { get; }

    /// <summary>Whether bytes start with the size of one of the versions of the header.</summary>
    public static bool Starts(ReadOnlySpan<byte> bytes) =>
        bytes is [CoreHeaderSize or InfoHeaderSize or V4HeaderSize or V5HeaderSize, 0, 0, 0, ..];

    /// <summary>StretchDIBits counts the rows of such a bitmap from the bottom too.</summary>
    public RectangleF FromTop(RectangleF part) => IsBottomUp ? part with { Y = Size.Height - part.Bottom } : part;

    /// <summary>Keeps to the band of rows that SetDIBitsToDevice was given.</summary>
    public void Limit(int rows) => Size = Size with { Height = Math.Min(Size.Height, rows) };

    public GpBitmap Decode(GdiState state) => compression switch
    {
        BI_JPEG or BI_PNG => EmbeddedImages.Decode(bits.Span),
        BI_RGB when depth <= 8 => Rows(PixelFormats.Indexed(depth), Palette.Of(Colors(state))),
        BI_RGB => Rows(depth == 16 ? PixelFormat.Rgb555 : depth == 24 ? PixelFormat.Rgb24 : PixelFormat.Rgb32),
        _ => DecodeAsFile(),
    };

    public GpBitmap DecodeWithAlpha(GdiState state) => depth == 32 ? Rows(PixelFormat.PArgb32) : Decode(state);

    public GpBitmap DecodeStencil(GdiState state) =>
        depth == 1 ? Rows(PixelFormat.Indexed1, state.StencilColors) : Decode(state);

    private GpBitmap Rows(PixelFormat format, Palette? palette = null)
    {
        Require.That(format.Depth() == depth && format.CanHold(Size), Status.GenericError);
        return EmbeddedImages.FromRows(
            bits.Span, Size, format.Stride(Size.Width) * (IsBottomUp ? -1 : 1), format, palette);
    }

    private uint[] Colors(GdiState state)
    {
        var table = new RecordReader(info).Skip(headerSize);
        return
        [
            .. Enumerable.Range(0, Math.Min(colorCount, table.Remaining / entrySize))
                .Select(_ => table.Bytes(entrySize).ToArray())
                .Select(entry => entry is [var blue, var green, var red, ..]
                    ? Argb.Of(byte.MaxValue, red, green, blue)
                    : state.ColorOf(state.Palette?[BitConverter.ToUInt16(entry)] ?? 0)),
        ];
    }

    private GpBitmap DecodeAsFile()
    {
        var pixels = (long)Size.Width * Size.Height;
        Require.That(pixels <= (compression == BI_BITFIELDS ? bits.Length : MostRunLengthPixels), Status.GenericError);
        var start = FileHeaderSize + info.Length;
        return EmbeddedImages.Decode(
            new ByteWriter().Bytes(
                "BM"u8).Put(start + bits.Length, 0, start).Bytes(info.Span).Bytes(bits.Span).Written);
    }
}
