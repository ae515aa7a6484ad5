using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Text;
using static LayoutWeaver.Drawing.Metafiles.Records.WmfRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

internal sealed partial class WmfPlayer
{
    private readonly List<object?> objects = [];
    private readonly SortedSet<int> vacant = [];

    private static uint[] ReadColors(RecordReader reader) => reader.Array<uint>(reader.UInt16());

    private static LogFont ReadFont(RecordReader reader)
    {
        var font = new LogFont
        {
            Height = reader.Int16(),
            Width = reader.Int16(),
            Escapement = reader.Int16(),
            Orientation = reader.Int16(),
            Weight = reader.Int16(),
            Italic = reader.Read<byte>(),
            Underline = reader.Read<byte>(),
            StrikeOut = reader.Read<byte>(),
            CharSet = reader.Read<byte>(),
        };
        font.FaceName = CharacterSets.Decode(reader.Skip(sizeof(int)).Rest().Span, font.CharSet).Text.Split('\0')[0];
        return font;
    }

    /// <summary>A region is bands of rows, each with the edges of its stretches between two counts.</summary>
    private static GpPath ReadRegion(RecordReader reader)
    {
        const int BandCountOffset = 10, BandsOffset = 22;
        var (count, rectangles) = (reader.At(BandCountOffset).UInt16(), new List<RectangleF>());
        for (reader.Skip(BandsOffset); count > 0; count--)
        {
            var (edges, top, bottom) = (reader.UInt16(), reader.Int16(), reader.Int16());
            rectangles.AddRange(
                reader.Points16(edges / 2).Select(pair => RectangleF.FromLTRB(pair.X, top, pair.Y, bottom)));
            reader.Skip(sizeof(short));
        }

        return GdiShapes.Region(rectangles);
    }

    private bool PlayObject(WmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case META_SELECTOBJECT or META_SELECTCLIPREGION:
                Select(Find(), clips: type == META_SELECTCLIPREGION);
                break;
            case META_SELECTPALETTE: State.Palette = Find() as LogicalPalette; break;
            case META_DELETEOBJECT: Delete(reader.UInt16()); break;
            case META_SETPALENTRIES or META_ANIMATEPALETTE:
                State.Palette?.Set(reader.UInt16(), ReadColors(reader));
                break;
            case META_CREATEPENINDIRECT or META_CREATEBRUSHINDIRECT or META_DIBCREATEPATTERNBRUSH
                or META_CREATEPATTERNBRUSH or META_CREATEFONTINDIRECT or META_CREATEREGION or META_CREATEPALETTE:
                // The index is taken first, so that an object that cannot be read does not shift the later ones.
                objects[TakeIndex()] = ReadObject(type, reader);
                break;
            case META_PAINTREGION: device.Fill(Region(), State.Brush); break;
            case META_FILLREGION: device.Fill(Region(), Find() as LogicalBrush); break;
            case META_FRAMEREGION: device.Frame(Region(), Find() as LogicalBrush, ReadSize(reader)); break;
            default: return false;
        }

        return true;

        object? Find() => objects.ElementAtOrDefault(reader.UInt16());

        GpPath Region() => Spend(Find() as GpPath ?? new GpPath());
    }

    private object ReadObject(WmfRecordType type, RecordReader reader) => type switch
    {
        META_CREATEPENINDIRECT => new LogicalPen(
            (PenStyle)reader.UInt16(), Math.Abs(reader.Point16().X), LogicalBrush.Solid(reader.UInt32())),
        META_CREATEBRUSHINDIRECT => new LogicalBrush(
            (BrushStyle)reader.UInt16(), reader.UInt32(), reader.Remaining > 0 ? reader.UInt16() : 0),
        META_CREATEFONTINDIRECT => ReadFont(reader),
        META_CREATEREGION => ReadRegion(reader),
        META_CREATEPALETTE => new LogicalPalette().Set(0, ReadColors(reader.Skip(sizeof(short)))),
        _ => ReadPatternBrush(type, reader),
    };

    private GpPath Spend(GpPath region)
    {
        device.Playback.Spend(region.Count * sizeof(int));
        return region;
    }

    private void Select(object? tool, bool clips)
    {
        if (clips || tool is GpPath)
        {
            device.Clip(tool is GpPath region ? Area.Of(Spend(region)) : Area.Infinite, CombineMode.Replace);
        }
        else
        {
            device.Select(tool);
        }
    }

    /// <summary>An object takes the lowest index that is free.</summary>
    private int TakeIndex()
    {
        var index = vacant.Count > 0 ? vacant.Min : objects.Count;
        if (!vacant.Remove(index))
        {
            objects.Add(null);
        }

        return index;
    }

    private void Delete(int index)
    {
        Require.That(index < objects.Count);
        objects[index] = null;
        vacant.Add(index);
    }
}
