using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Records;
using static LayoutWeaver.Drawing.Interop.TextOutOptions;
using static LayoutWeaver.Drawing.Metafiles.Records.WmfRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

/// <summary>
/// Reads the records of WMF, and has a device do what they say. They hold most arguments in reverse, with y before x.
/// </summary>
internal sealed partial class WmfPlayer
{
    private readonly GdiDevice device;

    public WmfPlayer(GdiDevice device, Rectangle bounds)
    {
        this.device = device;
        State.SetMapMode(MappingMode.MM_ANISOTROPIC);
        State.WindowOrigin = State.ViewportOrigin = new Vector2(bounds.X, bounds.Y);
        State.WindowExtent = State.ViewportExtent = new Vector2(bounds.Width, bounds.Height);
    }

    private GdiState State => device.State;

    /// <summary>Returns false for a record that is not built.</summary>
    public bool Play(WmfRecordType type, RecordReader reader) =>
        PlayShape(type, reader) || PlayObject(type, reader) || PlayMode(type, reader) || PlayText(type, reader)
        || PlayBitmap(type, reader) || HasNoEffect(type);

    /// <summary>The viewport and the mapping mode belong to whoever plays the file, and escapes to a printer.</summary>
    private static bool HasNoEffect(WmfRecordType type) =>
        type is META_EOF or META_ESCAPE or META_SETRELABS or META_SETMAPPERFLAGS or META_SETSTRETCHBLTMODE
            or META_REALIZEPALETTE or META_RESIZEPALETTE or META_SETMAPMODE or META_SETVIEWPORTORG
            or META_SETVIEWPORTEXT or META_OFFSETVIEWPORTORG or META_SCALEVIEWPORTEXT;

    private static PointF ReadPoint(RecordReader reader) => new(y: reader.Int16(), x: reader.Int16());

    private static SizeF ReadSize(RecordReader reader) => new(ReadPoint(reader));

    private static RectangleF ReadEdges(RecordReader reader) =>
        RectangleF.FromLTRB(bottom: reader.Int16(), right: reader.Int16(), top: reader.Int16(), left: reader.Int16());

    private bool PlayShape(WmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case META_MOVETO: device.MoveTo(ReadPoint(reader)); break;
            case META_LINETO: device.Continue([ReadPoint(reader)], PointType.Line); break;
            case META_POLYLINE: device.Stroke(new GpPath().AddLines(reader.Points16(reader.UInt16()))); break;
            case META_POLYGON: device.Draw(new GpPath().AddLines(reader.Points16(reader.UInt16()))); break;
            case META_POLYPOLYGON:
                var counts = reader.Array<ushort>(reader.UInt16()).Select(count => (int)count);
                device.Draw(GdiShapes.Figures(counts, count => reader.Points16(count)));
                break;
            case META_RECTANGLE: device.Draw(new GpPath().AddFrame(ReadEdges(reader))); break;
            case META_ROUNDRECT:
                device.Draw(GdiShapes.RoundedRectangle(corner: ReadSize(reader), box: ReadEdges(reader)));
                break;
            case META_ELLIPSE: device.Draw(new GpPath().AddEllipse(ReadEdges(reader))); break;
            case META_ARC: device.Stroke(Arc()); break;
            case META_CHORD or META_PIE: device.Draw(Arc()); break;
            case META_SETPIXEL: device.SetPixel(color: reader.UInt32(), point: ReadPoint(reader)); break;
            default: return false;
        }

        return true;

        GpPath Arc() =>
            device.Arc(
                to: ReadPoint(reader), from: ReadPoint(reader), ellipse: ReadEdges(reader), isPie: type == META_PIE);
    }

    private bool PlayMode(WmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case META_SAVEDC: device.Save(); break;
            case META_RESTOREDC: device.Restore(reader.Remaining > 0 ? reader.Int16() : -1); break;
            case META_SETBKMODE: State.BackMode = (BackgroundMode)reader.UInt16(); break;
            case META_SETBKCOLOR: State.BackColor = reader.UInt32(); break;
            case META_SETTEXTCOLOR: State.TextColor = reader.UInt32(); break;
            case META_SETTEXTALIGN: State.TextAlignment = (TextAlignment)reader.UInt16(); break;
            case META_SETTEXTCHAREXTRA: State.CharacterExtra = reader.Int16(); break;
            case META_SETTEXTJUSTIFICATION: State.Justify(spaces: reader.Int16(), extra: reader.Int16()); break;
            case META_SETPOLYFILLMODE: State.SetFillMode((PolygonFillMode)reader.UInt16()); break;
            case META_SETROP2: State.Mix = (MixMode)reader.UInt16(); break;
            case META_SETWINDOWORG: State.WindowOrigin = ReadPoint(reader).ToVector2(); break;
            case META_SETWINDOWEXT: State.WindowExtent = ReadPoint(reader).ToVector2(); break;
            case META_OFFSETWINDOWORG: State.WindowOrigin += ReadPoint(reader).ToVector2(); break;
            case META_SCALEWINDOWEXT: State.WindowExtent *= new Vector2(y: Ratio(), x: Ratio()); break;
            case META_INTERSECTCLIPRECT: device.Clip(Area.Of(ReadEdges(reader)), CombineMode.Intersect); break;
            case META_EXCLUDECLIPRECT: device.Clip(Area.Of(ReadEdges(reader)), CombineMode.Exclude); break;
            case META_OFFSETCLIPRGN: device.OffsetClip(ReadPoint(reader)); break;
            case META_SETLAYOUT: return reader.UInt16() == 0;
            default: return false;
        }

        return true;

        float Ratio() => 1f / reader.Int16() * reader.Int16();
    }

    private bool PlayText(WmfRecordType type, RecordReader reader)
    {
        if (type == META_TEXTOUT)
        {
            var text = CharacterSets.Decode(ReadString(reader.UInt16()), State.Font.CharSet).Text;
            device.DrawText(ReadPoint(reader), text, null);
        }
        else if (type == META_EXTTEXTOUT)
        {
            var (at, length, options) = (ReadPoint(reader), reader.UInt16(), (TextOutOptions)reader.UInt16());
            var box = (options & (ETO_OPAQUE | ETO_CLIPPED)) != 0 ? reader.Edges16() : default;
            var bytes = ReadString(length);
            var widths = reader.Remaining >= length * sizeof(short) ? reader.Array<short>(length) : null;
            var (text, steps) =
                CharacterSets.Decode(bytes, State.Font.CharSet, widths?.Select(x => new SizeF(x, 0)).ToArray());
            device.DrawText(at, text, steps, options, box);
        }

        return type is META_TEXTOUT or META_EXTTEXTOUT;

        ReadOnlySpan<byte> ReadString(int length) => reader.Bytes(length + (length & 1)).Span[..length];
    }
}
