using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Records;
using static LayoutWeaver.Drawing.Metafiles.Classic.WorldTransformMode;
using static LayoutWeaver.Drawing.Metafiles.Records.EmfRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

/// <summary>Reads the records of EMF, and has a device do what they say. Each part takes one kind of record.</summary>
internal sealed partial class EmfPlayer(GdiDevice device)
{
    private const int AD_CLOCKWISE = 2;
    private const int BoundsSize = 16;
    private const int RegionHeaderSize = 32;

    private GdiState State => device.State;

    /// <summary>Returns false for a record that is not built.</summary>
    public bool Play(EmfRecordType type, RecordReader reader) =>
        PlayShape(type, reader) || PlayObject(type, reader) || PlayMode(type, reader) || PlayMapping(type, reader)
        || PlayPath(type, reader) || PlayRegion(type, reader) || PlayText(type, reader) || PlayBitmap(type, reader)
        || HasNoEffect(type);

    /// <summary>These hold notes, or settings for colour matching and for a printer's driver.</summary>
    private static bool HasNoEffect(EmfRecordType type) =>
        type is EMR_HEADER or EMR_EOF or EMR_COMMENT or EMR_SETMAPPERFLAGS or EMR_SETBRUSHORGEX or EMR_FLATTENPATH
            or EMR_SETSTRETCHBLTMODE or EMR_SETCOLORADJUSTMENT or EMR_REALIZEPALETTE or EMR_RESIZEPALETTE
            or EMR_SETICMMODE or EMR_CREATECOLORSPACE or EMR_CREATECOLORSPACEW or EMR_SETCOLORSPACE
            or EMR_DELETECOLORSPACE or EMR_COLORCORRECTPALETTE or EMR_SETICMPROFILEA or EMR_SETICMPROFILEW
            or EMR_COLORMATCHTOTARGETW or EMR_PIXELFORMAT or EMR_EXTESCAPE or EMR_NAMEDESCAPE
            or EMR_FORCEUFIMAPPING or EMR_SETLINKEDUFIS;

    private static GpPath ReadRegion(RecordReader reader)
    {
        var count = new RecordReader(reader.Bytes(RegionHeaderSize)).Skip(2 * sizeof(int)).Int32();
        return GdiShapes.Region(reader.Array<EmfHeader.Edges>(count)
            .Select(edges => RectangleF.FromLTRB(edges.Left, edges.Top, edges.Right, edges.Bottom)));
    }

    private static Vector2 ReadRatios(RecordReader reader) =>
        new((float)reader.Int32() / reader.Int32(), (float)reader.Int32() / reader.Int32());

    private bool PlayMode(EmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case EMR_SAVEDC: device.Save(); break;
            case EMR_RESTOREDC: device.Restore(reader.Int32()); break;
            case EMR_SETBKMODE: State.BackMode = reader.Read<BackgroundMode>(); break;
            case EMR_SETBKCOLOR: State.BackColor = reader.UInt32(); break;
            case EMR_SETTEXTCOLOR: State.TextColor = reader.UInt32(); break;
            case EMR_SETTEXTALIGN: State.TextAlignment = reader.Read<TextAlignment>(); break;
            case EMR_SETTEXTJUSTIFICATION: State.Justify(reader.Int32(), reader.Int32()); break;
            case EMR_SETPOLYFILLMODE: State.SetFillMode(reader.Read<PolygonFillMode>()); break;
            case EMR_SETROP2: State.Mix = reader.Read<MixMode>(); break;
            case EMR_SETARCDIRECTION: State.ArcsAreClockwise = reader.Int32() == AD_CLOCKWISE; break;

            // Some writers store an integer, which as a float is all but zero.
            case EMR_SETMITERLIMIT:
                State.MiterLimit = reader.Single() is >= 1 and var limit ? limit : reader.At(0).Int32();
                break;
            case EMR_SETLAYOUT: return reader.Int32() == 0;
            default: return false;
        }

        return true;
    }

    private bool PlayMapping(EmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case EMR_SETMAPMODE: State.SetMapMode(reader.Read<MappingMode>()); break;
            case EMR_SETWINDOWORGEX: State.WindowOrigin = reader.Point32().ToVector2(); break;
            case EMR_SETWINDOWEXTEX: State.WindowExtent = reader.Point32().ToVector2(); break;
            case EMR_SETVIEWPORTORGEX: State.ViewportOrigin = reader.Point32().ToVector2(); break;
            case EMR_SETVIEWPORTEXTEX: State.ViewportExtent = reader.Point32().ToVector2(); break;
            case EMR_SCALEWINDOWEXTEX: State.WindowExtent *= ReadRatios(reader); break;
            case EMR_SCALEVIEWPORTEXTEX: State.ViewportExtent *= ReadRatios(reader); break;
            case EMR_SETWORLDTRANSFORM: State.World = reader.Read<Matrix3x2>(); break;
            case EMR_MODIFYWORLDTRANSFORM: Modify(reader.Read<Matrix3x2>(), reader.Read<WorldTransformMode>()); break;
            default: return false;
        }

        return true;

        void Modify(Matrix3x2 matrix, WorldTransformMode mode) => State.World = Require.Defined(mode) switch
        {
            MWT_IDENTITY => Matrix3x2.Identity,
            MWT_LEFTMULTIPLY => matrix * State.World,
            MWT_RIGHTMULTIPLY => State.World * matrix,
            _ => matrix,
        };
    }

    private bool PlayRegion(EmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case EMR_INTERSECTCLIPRECT: device.Clip(Area.Of(reader.Edges32()), CombineMode.Intersect); break;
            case EMR_EXCLUDECLIPRECT: device.Clip(Area.Of(reader.Edges32()), CombineMode.Exclude); break;
            case EMR_OFFSETCLIPRGN: device.OffsetClip(reader.Point32()); break;
            case EMR_SETMETARGN: device.SetMetaClip(); break;
            case EMR_EXTSELECTCLIPRGN:
                var (size, mode) = (reader.Int32(), reader.Read<RegionMode>());
                device.ClipPixels(size == 0 ? Area.Infinite : Area.Of(ReadRegion(reader)), mode);
                break;
            case EMR_SELECTCLIPPATH:
                device.ClipPixels(
                    Area.Of(device.TakePath()).Transformed(State.LogicalToPixels), reader.Read<RegionMode>());
                break;
            case EMR_PAINTRGN or EMR_FILLRGN or EMR_FRAMERGN:
                reader.Skip(BoundsSize + sizeof(int));
                var brush = type == EMR_PAINTRGN ? State.Brush : Find(reader.UInt32()) as LogicalBrush;
                if (type == EMR_FRAMERGN)
                {
                    device.Frame(thickness: reader.Read<Size>(), region: ReadRegion(reader), brush: brush);
                }
                else
                {
                    device.Fill(ReadRegion(reader), brush);
                }

                break;
            default: return false;
        }

        return true;
    }
}
