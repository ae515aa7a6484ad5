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
            case META_SETPALENTRIES or META_ANIMATEPALETTE: State.Palette?.Set(reader.UInt16(), Entries(reader)); break;
            case META_CREATEPALETTE: Add(new LogicalPalette().Set(0, Entries(reader.Skip(sizeof(short))))); break;
            case META_CREATEFONTINDIRECT: Add(ReadFont(reader)); break;
            case META_CREATEREGION: Add(ReadRegion(reader)); break;
            case META_CREATEPENINDIRECT:
                var (style, width) = ((PenStyle)reader.UInt16(), Math.Abs(reader.Point16().X));
                Add(new LogicalPen(style, width, LogicalBrush.Solid(reader.UInt32())));
                break;
            case META_CREATEBRUSHINDIRECT:
                var brush = new LogicalBrush((BrushStyle)reader.UInt16(), reader.UInt32());
                Add(brush.Style == BrushStyle.BS_HATCHED ? brush with { Hatch = reader.UInt16() } : brush);
                break;
            case META_DIBCREATEPATTERNBRUSH or META_CREATEPATTERNBRUSH: Add(ReadPatternBrush(type, reader)); break;
            case META_PAINTREGION: device.Fill(Region(), State.Brush); break;
            case META_FILLREGION: device.Fill(Region(), Find() as LogicalBrush); break;
            case META_FRAMEREGION: device.Frame(Region(), Find() as LogicalBrush, ReadSize(reader)); break;
            default: return false;
        }

        return true;

        object? Find() => objects.ElementAtOrDefault(reader.UInt16());

        GpPath Region() => Spend(Find() as GpPath ?? new GpPath());

        static uint[] Entries(RecordReader reader) => reader.Array<uint>(reader.UInt16());
    }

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
    private void Add(object tool)
    {
        if (vacant.Count == 0)
        {
            objects.Add(tool);
            return;
        }

        objects[vacant.Min] = tool;
        vacant.Remove(vacant.Min);
    }

    private void Delete(int index)
    {
        Require.That(index < objects.Count);
        objects[index] = null;
        vacant.Add(index);
    }
}
