using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Metafiles.Records;
using static LayoutWeaver.Drawing.Metafiles.Records.WmfRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

internal sealed partial class WmfPlayer
{
    private const int Bitmap16Size = 10;

    /// <summary>A pattern brush has room for pointers between its bitmap's header and the pixels.</summary>
    private const int PatternBitsOffset = 32;

    private static RectangleF ReadArea(RecordReader reader) => new(size: ReadSize(reader), location: ReadPoint(reader));

    private bool PlayBitmap(WmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case META_PATBLT:
                device.Blit(mixing: Mixing.Of(reader.Read<RasterOperation>()), to: ReadArea(reader));
                return true;
            case META_BITBLT or META_STRETCHBLT or META_DIBBITBLT or META_DIBSTRETCHBLT:
                Transfer(type, reader);
                return true;
            case META_STRETCHDIB:
                var (mixing, usage) = (Mixing.Of(reader.Read<RasterOperation>()), reader.UInt16());
                var (from, to, dib) = (ReadArea(reader), ReadArea(reader), new StoredDib(reader.Rest(), usage));
                device.Blit(to, mixing, () => dib.Decode(State), dib.FromTop(from));
                return true;
            case META_SETDIBTODEV:
                SetBits(reader);
                return true;
            default:
                return false;
        }
    }

    private void Transfer(WmfRecordType type, RecordReader reader)
    {
        // The high byte of the type counts the words of a record that has no bitmap, one of which is then unused.
        var hasBitmap = reader.Remaining > ((int)type >> 8) * sizeof(short);
        var mixing = Mixing.Of(reader.Read<RasterOperation>());
        SizeF? size = type is META_STRETCHBLT or META_DIBSTRETCHBLT ? ReadSize(reader) : null;
        var (corner, to, bitmap) =
            (ReadPoint(reader), ReadArea(reader.Skip(hasBitmap ? 0 : sizeof(short))), reader.Rest());
        device.Blit(to, mixing, hasBitmap ? Decode : null, new(corner, size ?? to.Size));

        GpBitmap Decode() => type is META_BITBLT or META_STRETCHBLT
            ? DecodeDeviceBitmap(bitmap, Bitmap16Size)
            : new StoredDib(bitmap, usage: 0).Decode(State);
    }

    private void SetBits(RecordReader reader)
    {
        var (usage, rows, firstRow) = (reader.UInt16(), reader.UInt16(), reader.UInt16());
        var from = new RectangleF(ReadPoint(reader), ReadSize(reader));
        device.SetBits(ReadPoint(reader), new StoredDib(reader.Rest(), usage), from, firstRow, rows);
    }

    private LogicalBrush ReadPatternBrush(WmfRecordType type, RecordReader reader)
    {
        if (type == META_CREATEPATTERNBRUSH)
        {
            var bitmap = reader.Rest();
            return LogicalBrush.Of(() => DecodeDeviceBitmap(bitmap, PatternBitsOffset));
        }

        // The specification has a Bitmap16 for BS_PATTERN, and Windows writes a device-independent bitmap even then.
        var (style, usage, pattern) = ((BrushStyle)reader.UInt16(), reader.UInt16(), reader.Rest());
        return LogicalBrush.Of(() => StoredDib.Starts(pattern.Span)
            ? new StoredDib(pattern, style == BrushStyle.BS_PATTERN ? 0 : usage).Decode(State)
            : DecodeDeviceBitmap(pattern, Bitmap16Size));
    }

    /// <summary>
    /// A Bitmap16. With few colours, they were those of the device's palette, which the file does not hold.
    /// </summary>
    private GpBitmap DecodeDeviceBitmap(ReadOnlyMemory<byte> bitmap, int bitsOffset)
    {
        var reader = new RecordReader(bitmap).Skip(sizeof(short));
        var (size, stride) = (new Size(reader.Int16(), reader.Int16()), reader.UInt16());
        PixelFormat? format = (Planes: reader.Read<byte>(), Depth: reader.Read<byte>()) switch
        {
            (1, 1) => PixelFormat.Indexed1,
            (1, 24) => PixelFormat.Rgb24,
            (1, 32) => PixelFormat.Rgb32,
            _ => null,
        };
        if (format is null)
        {
            device.Playback.Report("a bitmap in the colours of its device");
        }

        Require.That(format is not null);
        var palette = format == PixelFormat.Indexed1 ? State.StencilColors : null;
        return EmbeddedImages.FromRows(reader.At(bitsOffset).Rest().Span, size, stride, format.Value, palette);
    }
}
