using System.Buffers.Binary;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Text.Fonts;

namespace LayoutWeaver.Drawing.Win32;

// Questions about the selected font, and its single characters.
internal static unsafe partial class Gdi32_Delegate
{
    private const int GDI_ERROR = -1;

    public static int GetTextFaceW(nint context, int capacity, nint buffer) =>
        State(context).Font.Options.Typeface.Family.Name is var name && buffer == 0
            ? name.Length + 1
            : Memory.WriteText(buffer, capacity, name) + 1;

    /// <summary>Unlike its sibling, it does not count the terminator that it writes.</summary>
    public static int GetTextFaceA(nint context, int capacity, nint buffer) =>
        State(context).Font.Options.Typeface.Family.Name is var name && buffer == 0
            ? Ansi.LengthOf(name) + 1
            : Ansi.Write(buffer, capacity, name);

    public static bool GetCharWidth32W(nint context, int first, int last, int* widths) =>
        ListWidths(context, first, last, widths, width => width);

    public static bool GetCharWidth32A(nint context, int first, int last, int* widths) =>
        GetCharWidth32W(context, first, last, widths);

    public static bool GetCharWidthW(nint context, int first, int last, int* widths) =>
        GetCharWidth32W(context, first, last, widths);

    public static bool GetCharWidthA(nint context, int first, int last, int* widths) =>
        GetCharWidth32W(context, first, last, widths);

    /// <summary>The whole advance counts as ink.</summary>
    public static bool GetCharABCWidthsW(nint context, int first, int last, Spacing* widths) =>
        ListWidths(context, first, last, widths, width => new Spacing(0, width, 0));

    public static bool GetCharABCWidthsA(nint context, int first, int last, Spacing* widths) =>
        GetCharABCWidthsW(context, first, last, widths);

    public static int GetGlyphIndicesW(nint context, char* text, int length, ushort* glyphs, int flags) =>
        ListGlyphs(FaceOf(context), Memory.ReadText(text, length), glyphs, flags);

    public static int GetGlyphIndicesA(nint context, nint text, int length, ushort* glyphs, int flags) =>
        ListGlyphs(FaceOf(context), Ansi.Read(text, length), glyphs, flags);

    /// <summary>Table zero is the whole file. With no buffer, returns the size that one needs.</summary>
    public static int GetFontData(nint context, uint table, int offset, byte* buffer, int capacity)
    {
        if (ReadTable(FaceOf(context), table) is not { } data || (uint)offset > data.Length)
        {
            return GDI_ERROR;
        }

        if (buffer is null || capacity <= 0)
        {
            return data.Length - offset;
        }

        var count = Math.Min(capacity, data.Length - offset);
        data.AsSpan(offset, count).CopyTo(new Span<byte>(buffer, count));
        return count;
    }

    private static FontFace FaceOf(nint context) => State(context).Font.Options.Typeface.Face;

    private static byte[]? ReadTable(FontFace face, uint table)
    {
        const uint Collection = 0x6663_7474;
        if (table is not (0 or Collection))
        {
            return face.Outlines.TryGetTableData(BinaryPrimitives.ReverseEndianness(table), out var data) ? data : null;
        }

        using var file = face.Outlines.OpenStream();
        var whole = new byte[file.Length];
        file.Read(whole, whole.Length);
        return table == 0 || whole.AsSpan().StartsWith("ttcf"u8) ? whole : null;
    }

    private static bool ListWidths<T>(nint context, int first, int last, T* results, Func<int, T> describe)
        where T : unmanaged
    {
        for (var character = first; character <= last; character++)
        {
            *results++ = describe(State(context).Font.WidthOf($"{(char)character}"));
        }

        return true;
    }

    private static int ListGlyphs(FontFace face, string text, ushort* glyphs, int flags)
    {
        const int GGI_MARK_NONEXISTING_GLYPHS = 1;
        var absent = (flags & GGI_MARK_NONEXISTING_GLYPHS) != 0 ? ushort.MaxValue : default;
        foreach (var character in text)
        {
            *glyphs++ = face.Covers(character) ? face.GetGlyph(character).Id : absent;
        }

        return text.Length;
    }

    /// <summary>ABC.</summary>
    internal readonly record struct Spacing(int Before, int Ink, int After);
}
