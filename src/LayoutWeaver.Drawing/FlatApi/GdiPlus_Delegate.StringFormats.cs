using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Layout;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    internal static HandleTable<GpStringFormat> StringFormats { get; } = new();

    public static Status GdipCreateStringFormat(StringFormatOptions flags, ushort language, nint* format) =>
        Run(() => *format = StringFormats.Add(new GpStringFormat { Flags = flags }));

    public static Status GdipStringFormatGetGenericDefault(nint* format) =>
        Run(() => *format = StringFormats.Add(new GpStringFormat()));

    public static Status GdipStringFormatGetGenericTypographic(nint* format) =>
        Run(() => *format = StringFormats.Add(GpStringFormat.Typographic()));

    public static Status GdipCloneStringFormat(nint format, nint* clone) =>
        Run(() => *clone = StringFormats.Add(StringFormats[format].Clone()));

    public static Status GdipDeleteStringFormat(nint format) => Run(() => StringFormats.Delete(format));

    public static Status GdipGetStringFormatFlags(nint format, StringFormatOptions* flags) =>
        Run(() => *flags = StringFormats[format].Flags);

    public static Status GdipSetStringFormatFlags(nint format, StringFormatOptions flags) =>
        Run(() => StringFormats[format].Flags = flags);

    public static Status GdipGetStringFormatAlign(nint format, Alignment* alignment) =>
        Run(() => *alignment = StringFormats[format].Alignment);

    public static Status GdipSetStringFormatAlign(nint format, Alignment alignment) =>
        Run(() => StringFormats[format].Alignment = Require.Defined(alignment));

    public static Status GdipGetStringFormatLineAlign(nint format, Alignment* alignment) =>
        Run(() => *alignment = StringFormats[format].LineAlignment);

    public static Status GdipSetStringFormatLineAlign(nint format, Alignment alignment) =>
        Run(() => StringFormats[format].LineAlignment = Require.Defined(alignment));

    public static Status GdipGetStringFormatTrimming(nint format, Trimming* trimming) =>
        Run(() => *trimming = StringFormats[format].Trimming);

    public static Status GdipSetStringFormatTrimming(nint format, Trimming trimming) =>
        Run(() => StringFormats[format].Trimming = Require.Defined(trimming));

    public static Status GdipGetStringFormatHotkeyPrefix(nint format, HotkeyPrefix* prefix) =>
        Run(() => *prefix = StringFormats[format].HotkeyPrefix);

    public static Status GdipSetStringFormatHotkeyPrefix(nint format, HotkeyPrefix prefix) =>
        Run(() => StringFormats[format].HotkeyPrefix = Require.Defined(prefix));

    public static Status GdipGetStringFormatTabStopCount(nint format, int* count) =>
        Run(() => *count = StringFormats[format].TabStops.Distances.Length);

    public static Status GdipGetStringFormatTabStops(nint format, int count, float* first, float* stops) => Run(() =>
    {
        var tabs = StringFormats[format].TabStops;
        var length = Math.Clamp(count, 0, tabs.Distances.Length);
        *first = tabs.FirstOffset;
        tabs.Distances.AsSpan(0, length).CopyTo(new Span<float>(stops, length));
    });

    public static Status GdipSetStringFormatTabStops(nint format, float first, int count, float* stops) => Run(() =>
    {
        var distances = count == 0 ? [] : Items(stops, count).ToArray();
        Require.That(!distances.Any(distance => distance < 0), Status.NotImplemented);
        StringFormats[format].TabStops = new TabStops(first, distances);
    });

    public static Status GdipGetStringFormatMeasurableCharacterRangeCount(nint format, int* count) =>
        Run(() => *count = StringFormats[format].Ranges.Length);

    public static Status GdipSetStringFormatMeasurableCharacterRanges(
        nint format, int count, GpStringFormat.CharacterRange* ranges) => Run(() =>
    {
        Require.That(count <= GpStringFormat.MaxRanges, Status.ValueOverflow);
        StringFormats[format].Ranges = count == 0 ? [] : Items(ranges, count).ToArray();
    });

    public static Status GdipGetStringFormatDigitSubstitution(
        nint format, ushort* language, DigitSubstitution.Methods* method) => Run(() =>
    {
        var digits = StringFormats[format].Digits;
        SetIfWanted(language, (ushort)digits.Language);
        SetIfWanted(method, digits.Method);
    });

    public static Status GdipSetStringFormatDigitSubstitution(
        nint format, ushort language, DigitSubstitution.Methods method) =>
        Run(() => StringFormats[format].Digits = new DigitSubstitution(language, method));

    // System.Drawing.Common 8 declares a LANGID as 32 bits.
    public static Status GdipCreateStringFormat(StringFormatOptions flags, int language, nint* format) =>
        GdipCreateStringFormat(flags, (ushort)language, format);

    public static Status GdipSetStringFormatDigitSubstitution(
        nint format, int language, DigitSubstitution.Methods method) =>
        GdipSetStringFormatDigitSubstitution(format, (ushort)language, method);
}
