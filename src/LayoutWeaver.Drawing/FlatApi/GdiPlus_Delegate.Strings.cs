using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Fonts;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipDrawString(
        nint graphics, char* text, int length, nint font, RectangleF* box, nint format, nint brush) => Run(() =>
    {
        Require.That(box != null);
        Idle(graphics).DrawString(
            Brushes[brush], StringOf(text, length), Fonts[font], *box, StringFormats.Optional(format));
    });

    public static Status GdipMeasureString(
        nint graphics,
        char* text,
        int length,
        nint font,
        RectangleF* box,
        nint format,
        RectangleF* bounds,
        int* charactersFitted,
        int* linesFilled) => Run(() =>
    {
        var formatted = FormatString(graphics, StringOf(text, length), font, box, format);
        *bounds = formatted.Bounds;
        SetIfWanted(charactersFitted, formatted.CharactersFitted);
        SetIfWanted(linesFilled, formatted.LineCount);
    });

    public static Status GdipMeasureCharacterRanges(
        nint graphics, char* text, int length, nint font, RectangleF* box, nint format, int count, nint* regions) =>
        Run(() =>
        {
            var ranges = StringFormats[format].Ranges;
            var characters = StringOf(text, length);
            var formatted = FormatString(graphics, characters, font, box, format);
            Require.That(count >= ranges.Length);

            // In a box of negative size nothing is measured, and the regions stay as they were.
            for (var index = 0; index < ranges.Length && box->Width >= 0 && box->Height >= 0; index++)
            {
                var (first, other) = (ranges[index].First, (long)ranges[index].First + ranges[index].Length);
                var (start, end) = (Math.Min(first, other), Math.Max(first, other));
                Require.That(start >= 0 && end <= characters.Length);
                var region = Regions[regions[index]];
                region.SetEmpty();
                foreach (var cell in formatted.CellsOf((int)start, (int)end))
                {
                    region.Combine(cell, CombineMode.Union);
                }
            }
        });

    public static Status GdipAddPathString(
        nint path, char* text, int length, nint family, FontStyles style, float emSize, RectangleF* box, nint format) =>
        Run(() =>
        {
            Require.That(box != null && float.IsFinite(emSize));
            Require.That(emSize != 0, Status.GenericError);
            Require.That(Families[family].IsAvailable(style), Status.FontStyleNotFound);
            var font = new GpFont(Families[family], Math.Abs(emSize), style, Unit.World);
            var formatted = new FormattedString(
                StringOf(text, length), font, font.Size, *box, StringFormats.Optional(format));
            Paths[path].AddPath(formatted.Outline(), connect: false);
        });

    public static Status GdipAddPathStringI(
        nint path, char* text, int length, nint family, FontStyles style, float emSize, Rectangle* box, nint format)
    {
        RectangleF area = box == null ? default : *box;
        return GdipAddPathString(path, text, length, family, style, emSize, box == null ? null : &area, format);
    }

    private static FormattedString FormatString(nint graphics, string text, nint font, RectangleF* box, nint format)
    {
        Require.That(box != null);
        var emSize = Fonts[font].SizeOn(Idle(graphics));
        return new FormattedString(text, Fonts[font], emSize, *box, StringFormats.Optional(format));
    }

    /// <summary>A length of -1 means that the text ends in a zero.</summary>
    private static string StringOf(char* text, int length) => length switch
    {
        0 => "",
        -1 when text != null => new string(text),
        _ => new string(Items(text, length)),
    };

    private static void SetIfWanted<T>(T* destination, T value)
        where T : unmanaged
    {
        if (destination != null)
        {
            *destination = value;
        }
    }
}
