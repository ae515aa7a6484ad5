using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.FontPitch;
using static LayoutWeaver.Drawing.Interop.TextOutOptions;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class Gdi32_Delegate
{
    public static int GetTextAlign(nint context) => (int)State(context).TextAlignment;

    public static int SetTextAlign(nint context, int alignment)
    {
        (var previous, State(context).TextAlignment) = (GetTextAlign(context), (TextAlignment)alignment);
        return previous;
    }

    public static bool TextOutW(nint context, int x, int y, char* text, int length) =>
        ExtTextOutW(context, x, y, 0, null, text, length, null);

    public static bool TextOutA(nint context, int x, int y, nint text, int length) =>
        ExtTextOutA(context, x, y, 0, null, text, length, null);

    public static bool ExtTextOutW(
        nint context, int x, int y, TextOutOptions options, Rect* box, char* text, int length, int* advances) =>
        Write(context, new Point(x, y), options, box, Memory.ReadText(text, length), advances);

    public static bool ExtTextOutA(
        nint context, int x, int y, TextOutOptions options, Rect* box, nint text, int length, int* advances) =>
        Write(context, new Point(x, y), options, box, Ansi.Read(text, length), advances);

    public static bool GetTextExtentPoint32W(nint context, char* text, int length, out Size extent) =>
        Measure(context, Memory.ReadText(text, length), out extent);

    public static bool GetTextExtentPoint32A(nint context, nint text, int length, out Size extent) =>
        Measure(context, Ansi.Read(text, length), out extent);

    public static bool GetTextExtentPointW(nint context, char* text, int length, out Size extent) =>
        GetTextExtentPoint32W(context, text, length, out extent);

    public static bool GetTextExtentPointA(nint context, nint text, int length, out Size extent) =>
        GetTextExtentPoint32A(context, text, length, out extent);

    public static bool GetTextExtentExPointW(
        nint context, char* text, int length, int room, int* fitting, int* extents, out Size extent) =>
        Fit(context, Memory.ReadText(text, length), room, fitting, extents, out extent);

    public static bool GetTextExtentExPointA(
        nint context, nint text, int length, int room, int* fitting, int* extents, out Size extent) =>
        Fit(context, Ansi.Read(text, length), room, fitting, extents, out extent);

    public static bool GetTextMetricsW(nint context, out TextMetrics metrics)
    {
        var font = State(context).Font;
        var widest = font.WidthOf("W");
        metrics = new TextMetrics
        {
            Height = font.Height,
            Ascent = font.Ascent,
            Descent = font.Descent,
            InternalLeading = font.Height - (int)font.Options.EmSize,
            AverageWidth = font.AverageWidth,
            GreatestWidth = widest,
            Weight = font.Description.Weight,
            Resolution = new Size(Display.Dpi, Display.Dpi),
            Italic = font.Description.Italic,
            Underlined = font.Description.Underline,
            StruckOut = font.Description.StrikeOut,
            // Despite its name, the flag is set for a proportional font.
            Pitch = (font.WidthOf("i") == widest ? 0 : TMPF_FIXED_PITCH) | TMPF_VECTOR | TMPF_TRUETYPE,
        };
        return true;
    }

    /// <summary>TEXTMETRICA has a byte for each of four characters, where TEXTMETRICW has two.</summary>
    public static bool GetTextMetricsA(nint context, byte* result)
    {
        GetTextMetricsW(context, out var wide);
        const int Numbers = 11 * sizeof(int);
        byte[] narrow =
        [
            .. new Span<byte>(&wide, Numbers), 0, 0, 0, 0,
            wide.Italic, wide.Underlined, wide.StruckOut, (byte)wide.Pitch, wide.CharacterSet,
        ];
        narrow.CopyTo(new Span<byte>(result, narrow.Length));
        return true;
    }

    private static bool Measure(nint context, string text, out Size extent)
    {
        extent = new Size(State(context).Font.WidthOf(text), State(context).Font.Height);
        return true;
    }

    private static bool Fit(nint context, string text, int room, int* fitting, int* extents, out Size extent)
    {
        int[] all =
            [.. State(context).Font.Extents(text).TakeWhile(width => fitting is null || (uint)width <= (uint)room)];
        Memory.WriteOptional((nint)fitting, all.Length);
        if (extents is not null)
        {
            all.CopyTo(new Span<int>(extents, all.Length));
        }

        return Measure(context, text, out extent);
    }

    private static bool Write(nint context, Point at, TextOutOptions options, Rect* box, string text, int* advances)
    {
        if ((options & (ETO_GLYPH_INDEX | ETO_PDY)) != 0)
        {
            throw new NotSupportedException("ExtTextOut supports neither ETO_GLYPH_INDEX nor ETO_PDY.");
        }

        var target = DeviceContext.From(context);
        var clip = target.State.Clip;
        if (box is not null)
        {
            target.Fill(*box, options.HasFlag(ETO_OPAQUE) ? target.State.BackColor : Color.Transparent);
            target.IntersectClip(options.HasFlag(ETO_CLIPPED) ? *box : Rectangles.Infinite);
        }

        target.TextOut(at, text, advances is null ? null : new Span<int>(advances, text.Length).ToArray());
        target.State.Clip = clip;
        return true;
    }
}
