using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Records;
using static LayoutWeaver.Drawing.Metafiles.Records.EmfRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

internal sealed partial class EmfPlayer
{
    /// <summary>Offsets count from the start of a record, and a reader from the end of its header.</summary>
    private static RecordReader AtOffset(RecordReader reader, int offset) =>
        reader.At((long)offset - EmfData.RecordHeaderSize);

    /// <summary>Reads where a bitmap's header and pixels are, and then perhaps the meaning of its colours.</summary>
    private static StoredDib? ReadDib(RecordReader reader, int? usage = null)
    {
        var (info, infoSize, bits, bitsSize) = (reader.Int32(), reader.Int32(), reader.Int32(), reader.Int32());
        usage ??= reader.Int32();
        return infoSize == 0
            ? null
            : new StoredDib(
                AtOffset(reader, info).Bytes(infoSize), usage.Value, AtOffset(reader, bits).Bytes(bitsSize));
    }

    /// <summary>
    /// Reads the transform, the background colour and the bitmap of the context that was copied from.
    /// </summary>
    private static (Matrix3x2 ToPixels, StoredDib? Dib) ReadSource(RecordReader reader) =>
        (reader.Read<Matrix3x2>(), ReadDib(reader, reader.Skip(sizeof(uint)).Int32()));

    private static RectangleF Map(Matrix3x2 matrix, RectangleF area) => !matrix.IsInvertible()
        ? area
        : new(matrix.Map(area.Location), new SizeF(Vector2.TransformNormal(area.Size.ToVector2(), matrix)));

    private bool PlayBitmap(EmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case EMR_BITBLT or EMR_STRETCHBLT or EMR_ALPHABLEND or EMR_TRANSPARENTBLT or EMR_MASKBLT:
                return Transfer(type, reader.Skip(BoundsSize));
            case EMR_PLGBLT:
                return TransferToParallelogram(reader.Skip(BoundsSize));
            case EMR_STRETCHDIBITS or EMR_SETDIBITSTODEVICE:
                TransferBits(type, reader.Skip(BoundsSize));
                return true;
            default:
                return false;
        }
    }

    private bool Transfer(EmfRecordType type, RecordReader reader)
    {
        var (to, operation, corner) = (reader.Read<Rectangle>(), reader.UInt32(), reader.Point32());
        var (toPixels, dib) = ReadSource(reader);
        var from = Map(toPixels, new(corner, type is EMR_BITBLT or EMR_MASKBLT ? to.Size : reader.Read<Size>()));
        if (type == EMR_MASKBLT && ReadMask(reader) is { } mask)
        {
            // One operation applies where the mask is set, and the one in the highest byte elsewhere.
            const byte Copies = 0xCC, Keeps = 0xAA;
            var tables = ((byte)(operation >> 16), (byte)(operation >> 24));
            var isBuilt = dib is not null && tables is (Copies, Keeps) or (Keeps, Copies);
            return isBuilt && DrawMasked(
                dib!, from, ((RectangleF)to).Corners(), mask, showsSet: tables.Item1 == Copies);
        }

        if (type is EMR_ALPHABLEND or EMR_TRANSPARENTBLT)
        {
            Require.That(dib is not null);
            device.Blit(
                to, Mixing.SourceCopy, () => type == EMR_ALPHABLEND ? Fade(dib, operation) : Key(dib, operation), from);
        }
        else
        {
            device.Blit(to, Mixing.Of((RasterOperation)operation), dib is null ? null : () => dib.Decode(State), from);
        }

        return true;
    }

    private bool TransferToParallelogram(RecordReader reader)
    {
        var (to, from) = (reader.Points32(3), reader.Read<Rectangle>());
        var (toPixels, dib) = ReadSource(reader);
        Require.That(dib is not null);
        return DrawMasked(dib, Map(toPixels, from), to, ReadMask(reader), showsSet: true);
    }

    private void TransferBits(EmfRecordType type, RecordReader reader)
    {
        var (corner, from, dib) = (reader.Point32(), reader.Read<Rectangle>(), ReadDib(reader));
        if (type == EMR_STRETCHDIBITS)
        {
            var (mixing, size) = (Mixing.Of(reader.Read<RasterOperation>()), reader.Read<Size>());
            device.Blit(
                new(corner, size), mixing, dib is null ? null : () => dib.Decode(State), dib?.FromTop(from) ?? from);
        }
        else if (dib is not null)
        {
            device.SetBits(corner, dib, from, firstRow: reader.Int32(), rows: reader.Int32());
        }
    }

    private static (Point Corner, StoredDib Dib)? ReadMask(RecordReader reader) =>
        (reader.Read<Point>(), ReadDib(reader, reader.Int32())) is (var corner, { } dib) ? (corner, dib) : null;

    private bool DrawMasked(
        StoredDib dib, RectangleF from, PointF[] to, (Point Corner, StoredDib Dib)? mask, bool showsSet)
    {
        using var plain = device.Playback.Spend(dib.Decode(State));
        using var bitmap = plain.Clone(plain.Bounds, PixelFormat.Argb32);
        using var stencil = mask?.Dib.DecodeStencil(State with { TextColor = 0, BackColor = GdiState.White });
        var shift = mask?.Corner.Minus(Point.Round(from.Location)) ?? default;
        for (var y = 0; stencil is not null && y < bitmap.Size.Height; y++)
        {
            for (var x = 0; x < bitmap.Size.Width; x++)
            {
                var at = shift.Plus(new Point(x, y));
                if (stencil.Bounds.Contains(at) && stencil.GetPixel(at.X, at.Y) == Argb.Opaque == showsSet)
                {
                    bitmap.SetPixel(x, y, 0);
                }
            }
        }

        device.DrawBitmap(bitmap, from, to);
        return true;
    }

    /// <summary>Applies a BLENDFUNCTION: a constant alpha, and whether the pixels have their own.</summary>
    private GpBitmap Fade(StoredDib dib, uint function)
    {
        var (hasAlpha, alpha) = (function >> 24 != 0, (byte)(function >> 16));
        using var bitmap = hasAlpha ? dib.DecodeWithAlpha(State) : dib.Decode(State);
        return GdiDevice.Recolor(
            bitmap, color => ((color >> 24) * alpha / byte.MaxValue << 24) | (color & ~Argb.Opaque));
    }

    private GpBitmap Key(StoredDib dib, uint transparent)
    {
        var key = State.ColorOf(transparent);
        using var bitmap = dib.Decode(State);
        return GdiDevice.Recolor(bitmap, color => color == key ? 0 : color);
    }
}
