using System.Text;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Records;
using static LayoutWeaver.Drawing.Interop.TextOutOptions;
using static LayoutWeaver.Drawing.Metafiles.Records.EmfRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

internal sealed partial class EmfPlayer
{
    /// <summary>The graphics mode and two scales, which say no more than the state does.</summary>
    private const int TextScalingSize = 12;

    private static RectangleF ReadTextBox(RecordReader reader, TextOutOptions options) =>
        options.HasFlag(ETO_NO_RECT) ? default : reader.Edges32();

    private bool PlayText(EmfRecordType type, RecordReader reader)
    {
        switch (type)
        {
            case EMR_EXTTEXTOUTA or EMR_EXTTEXTOUTW:
                DrawText(reader.Skip(BoundsSize + TextScalingSize), isWide: type == EMR_EXTTEXTOUTW);
                return true;
            case EMR_POLYTEXTOUTA or EMR_POLYTEXTOUTW:
                for (var count = reader.Skip(BoundsSize + TextScalingSize).Int32(); count > 0; count--)
                {
                    DrawText(reader, isWide: type == EMR_POLYTEXTOUTW);
                }

                return true;
            case EMR_SMALLTEXTOUT:
                var (at, length, options) = (reader.Point32(), reader.Int32(), reader.Read<TextOutOptions>());
                var box = ReadTextBox(reader.Skip(TextScalingSize), options);
                var text = options.HasFlag(ETO_SMALL_CHARS)
                    ? Encoding.Latin1.GetString(reader.Bytes(length).Span)
                    : reader.Text(length);
                device.DrawText(at, text, null, options, box);
                return true;
            default:
                return false;
        }
    }

    /// <summary>Plays an EmrText.</summary>
    private void DrawText(RecordReader reader, bool isWide)
    {
        var (at, length, textOffset) = (reader.Point32(), reader.Int32(), reader.Int32());
        var options = reader.Read<TextOutOptions>();
        var (box, stepsOffset) = (ReadTextBox(reader, options), reader.Int32());
        var steps = stepsOffset == 0 || length == 0 ? null
            : options.HasFlag(ETO_PDY)
                ? Array.ConvertAll(AtOffset(reader, stepsOffset).Points32(length), xy => new SizeF(xy))
            : Array.ConvertAll(AtOffset(reader, stepsOffset).Array<int>(length), x => new SizeF(x, 0));
        (var text, steps) = length == 0 ? ("", null)
            : isWide ? (AtOffset(reader, textOffset).Text(length), steps)
            : CharacterSets.Decode(AtOffset(reader, textOffset).Bytes(length).Span, State.Font.CharSet, steps);

        // The strings of one record can all be the same bytes.
        device.Playback.Spend(length);
        device.DrawText(at, text, steps, options, box);
    }
}
