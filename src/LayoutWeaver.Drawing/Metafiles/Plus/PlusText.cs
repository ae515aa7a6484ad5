using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Fonts;
using LayoutWeaver.Drawing.Text.Layout;

namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>Reads and writes EmfPlusFont and EmfPlusStringFormat.</summary>
internal static class PlusText
{
    private const FontStyles AllStyles =
        FontStyles.Bold | FontStyles.Italic | FontStyles.Underline | FontStyles.Strikeout;

    public static GpFont ReadFont(RecordReader reader)
    {
        var (size, unit, style) = (reader.PastVersion().Single(), reader.Read<Unit>(), reader.Read<FontStyles>());
        var name = reader.Text(reader.Skip(sizeof(int)).Int32()).TrimEnd('\0');
        Require.That(size > 0 && float.IsFinite(size));
        return new GpFont(FontCatalog.Shared.Match(name), size, style & AllStyles, unit);
    }

    public static ByteWriter Write(GpFont font) => PlusGeometry.NewObject()
        .Put(font.Size).Put(font.Unit).Put(font.Style).Put(0, font.Family.Name.Length)
        .Put(font.Family.Name.AsSpan()).Aligned();

    public static GpStringFormat ReadFormat(RecordReader reader)
    {
        var fields = reader.PastVersion().Read<FormatFields>();
        var format = fields.LeadingMargin == 0 ? GpStringFormat.Typographic() : new GpStringFormat();
        format.Flags = (StringFormatOptions)fields.Flags;
        format.Alignment = Require.Defined((Alignment)fields.Alignment);
        format.LineAlignment = Require.Defined((Alignment)fields.LineAlignment);
        format.Digits = new(fields.DigitLanguage, (DigitSubstitution.Methods)fields.DigitMethod);
        format.HotkeyPrefix = Require.Defined((HotkeyPrefix)fields.HotkeyPrefix);
        format.Trimming = Require.Defined((Trimming)fields.Trimming);
        format.TabStops = new(fields.FirstTabOffset, reader.Array<float>(fields.TabStopCount));
        return format;
    }

    public static ByteWriter Write(GpStringFormat format)
    {
        var (margin, tracking) = format.IsTypographic
            ? (0, 1)
            : (FormattedString.MarginInEms, FormattedString.Tracking);
        var fields = new FormatFields(
            (int)format.Flags, Language: 0, (int)format.Alignment, (int)format.LineAlignment,
            (int)format.Digits.Method, format.Digits.Language, format.TabStops.FirstOffset, (int)format.HotkeyPrefix,
            margin, margin, tracking, (int)format.Trimming, format.TabStops.Distances.Length, RangeCount: 0);
        return PlusGeometry.NewObject().Put(fields).Put<float>(format.TabStops.Distances);
    }

    private readonly record struct FormatFields(
        int Flags, int Language, int Alignment, int LineAlignment,
        int DigitMethod, int DigitLanguage, float FirstTabOffset, int HotkeyPrefix,
        float LeadingMargin, float TrailingMargin, float Tracking, int Trimming, int TabStopCount, int RangeCount);
}
