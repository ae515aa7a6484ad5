using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Text;
using static LayoutWeaver.Drawing.Interop.PenStyle;
using static LayoutWeaver.Drawing.Interop.StockObject;
using static LayoutWeaver.Drawing.Metafiles.Records.EmfRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

internal sealed partial class EmfPlayer
{
    public const uint ENHMETA_STOCK_OBJECT = 0x8000_0000;

    private readonly Dictionary<uint, object> objects = [];

    private static object? Stock(StockObject index) => index switch
    {
        WHITE_BRUSH or DC_BRUSH => LogicalBrush.Solid(GdiState.White),
        LTGRAY_BRUSH => LogicalBrush.Solid(0xC0C0C0),
        GRAY_BRUSH => LogicalBrush.Solid(0x808080),
        DKGRAY_BRUSH => LogicalBrush.Solid(0x404040),
        BLACK_BRUSH => LogicalBrush.Solid(0),
        NULL_BRUSH => new LogicalBrush(BrushStyle.BS_NULL, 0),
        WHITE_PEN => new LogicalPen(PS_SOLID, 0, LogicalBrush.Solid(GdiState.White)),
        BLACK_PEN or DC_PEN => new LogicalPen(PS_SOLID, 0, LogicalBrush.Solid(0)),
        NULL_PEN => new LogicalPen(PS_NULL, 0, LogicalBrush.Solid(0)),
        OEM_FIXED_FONT or ANSI_FIXED_FONT or SYSTEM_FIXED_FONT => new LogFont { Height = 15, FaceName = "Courier New" },
        ANSI_VAR_FONT or DEFAULT_GUI_FONT => new LogFont { Height = 13 },
        SYSTEM_FONT or DEVICE_DEFAULT_FONT => new LogFont { Height = 16, Style = Text.Fonts.FontStyles.Bold },
        _ => null,
    };

    private object? Find(uint index) => (index & ENHMETA_STOCK_OBJECT) != 0
        ? Stock((StockObject)(index & ~ENHMETA_STOCK_OBJECT))
        : objects.GetValueOrDefault(index);

    private bool PlayObject(EmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case EMR_SELECTOBJECT: device.Select(Find(reader.UInt32())); break;
            case EMR_SELECTPALETTE: State.Palette = Find(reader.UInt32()) as LogicalPalette; break;
            case EMR_DELETEOBJECT: objects.Remove(reader.UInt32()); break;
            case EMR_SETPALETTEENTRIES:
                (Find(reader.UInt32()) as LogicalPalette)?.Set(reader.Int32(), reader.Array<uint>(reader.Int32()));
                break;
            case EMR_CREATEPEN or EMR_EXTCREATEPEN or EMR_CREATEBRUSHINDIRECT or EMR_CREATEMONOBRUSH
                or EMR_CREATEDIBPATTERNBRUSHPT or EMR_EXTCREATEFONTINDIRECTW or EMR_CREATEPALETTE:
                objects[reader.UInt32()] = ReadObject(type, reader);
                break;
            default: return false;
        }

        return true;
    }

    private object ReadObject(EmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case EMR_CREATEPEN:
                return new LogicalPen(
                    reader.Read<PenStyle>(), Math.Abs(reader.Point32().X), LogicalBrush.Solid(reader.UInt32()));
            case EMR_EXTCREATEPEN:
                var tile = ReadDib(reader, usage: 0);
                var (style, width, brush) = (reader.Read<PenStyle>(), reader.UInt32(), ReadBrush());
                brush = tile is null ? brush : LogicalBrush.Of(() => tile.Decode(State));
                var dashes = (style & PS_STYLE_MASK) == PS_USERSTYLE ? reader.Array<uint>(reader.Int32()) : null;
                return new LogicalPen(style, style.HasFlag(PS_GEOMETRIC) ? width : 0, brush, dashes);
            case EMR_CREATEBRUSHINDIRECT:
                return ReadBrush();
            case EMR_EXTCREATEFONTINDIRECTW:
                return reader.Read<LogFont>();
            case EMR_CREATEPALETTE:
                return new LogicalPalette().Set(0, reader.Array<uint>(reader.Skip(sizeof(short)).UInt16()));
            default:
                var pattern = ReadDib(reader, reader.Int32());
                Require.That(pattern is not null);
                return LogicalBrush.Of(
                    () => type == EMR_CREATEMONOBRUSH ? pattern.DecodeStencil(State) : pattern.Decode(State));
        }

        LogicalBrush ReadBrush() => new(reader.Read<BrushStyle>(), reader.UInt32(), reader.Int32());
    }
}
