using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Pens;

namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>
/// The table of objects of an EMF+ file. They stay bytes until they are used, so that a file cannot have more than one
/// image decoded at a time.
/// </summary>
internal sealed class PlusObjects(Playback playback) : IDisposable
{
    private readonly Dictionary<int, (PlusObjectType Type, ReadOnlyMemory<byte> Data)> table = [];
    private ByteWriter? partial;
    private (int Index, GpBitmap Bitmap)? decoded;

    /// <summary>Takes in an EmfPlusObject record, which may be one of several that hold a large object.</summary>
    public void Define(int flags, RecordReader reader)
    {
        var total = flags.Has(PlusFlags.Continued) ? reader.UInt32() : 0;
        (partial ??= new()).Bytes(reader.Rest().Span);
        if (partial.Length >= total)
        {
            table[flags.LowByte()] = ((PlusObjectType)flags.HighBits(), partial.Written.ToArray());
            partial = null;
            if (decoded?.Index == flags.LowByte())
            {
                Dispose();
            }
        }
    }

    public RecordReader? Find(int index, PlusObjectType type)
    {
        if (!table.TryGetValue(index, out var entry) || entry.Type != type)
        {
            return null;
        }

        playback.Spend(entry.Data.Length);
        return new RecordReader(entry.Data);
    }

    public RecordReader Get(int index, PlusObjectType type) =>
        Find(index, type) ?? throw new StatusException(Status.InvalidParameter);

    public GpPath Path(int index) => PlusGeometry.ReadPath(Get(index, PlusObjectType.Path));

    public Area Region(int index) => RegionData.ReadObject(Get(index, PlusObjectType.Region).Rest().Span);

    public GpBrush Brush(int flags, uint colorOrIndex, ColorAdjustType use) => flags.Has(PlusFlags.SolidColor)
        ? new GpSolidBrush(playback.Recolor(colorOrIndex, use))
        : ReadBrush(Get((int)colorOrIndex, PlusObjectType.Brush), use);

    public (GpPen Pen, Unit Unit) Pen(int index) =>
        PlusPens.Read(Get(index, PlusObjectType.Pen), reader => ReadBrush(reader, ColorAdjustType.Pen));

    public MetafileData? Metafile(int index) =>
        decoded?.Index == index ? null : PlusImages.ReadMetafile(Get(index, PlusObjectType.Image));

    /// <summary>The table keeps the bitmap, until another is asked for.</summary>
    public GpBitmap Bitmap(int index)
    {
        if (decoded?.Index != index)
        {
            Dispose();
            decoded = (index, playback.Spend(PlusImages.ReadBitmap(Get(index, PlusObjectType.Image))));
        }

        return decoded.Value.Bitmap;
    }

    public void Dispose()
    {
        decoded?.Bitmap.Dispose();
        decoded = null;
    }

    private GpBrush ReadBrush(RecordReader reader, ColorAdjustType use) =>
        PlusBrushes.Read(reader, color => playback.Recolor(color, use), image =>
        {
            var bytes = image.Rest();
            if (PlusImages.ReadMetafile(new(bytes)) is not null)
            {
                playback.Report("a texture brush whose image is a metafile");
            }

            using var bitmap = playback.Spend(PlusImages.ReadBitmap(new(bytes)));
            return GpTextureBrush.Of(bitmap, bitmap.Bounds, WrapMode.Tile, playback.Attributes?.For(use)).Image;
        });
}
