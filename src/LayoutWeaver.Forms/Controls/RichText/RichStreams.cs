using System.Runtime.InteropServices;
using System.Text;
using LayoutWeaver.Forms.Controls.Editing;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>Turns the bytes that a program streams into passages of a document, and back.</summary>
internal static class RichStreams
{
    /// <summary>What Windows puts in the stream's error field for text that is not RTF.</summary>
    public const int Malformed = -16;

    /// <summary>
    /// Gives every line break as a paragraph mark, but for those that an edit control puts where it wraps.
    /// </summary>
    public static string Normalize(string text) => text
        .Replace('\r' + EditControl.LineBreak, "", StringComparison.Ordinal)
        .Replace(EditControl.LineBreak, "\r", StringComparison.Ordinal)
        .Replace('\n', RichPassage.ParagraphMark);

    /// <summary>Returns null if the bytes should be RTF, and are not.</summary>
    public static Passage? Decode(byte[] bytes, StreamFormats format, RichDocument document)
    {
        var isWhole = !format.HasFlag(SFF_SELECTION);
        if (!format.HasFlag(SF_RTF))
        {
            var text = EncodingOf(format)?.GetString(bytes).TrimStart('\uFEFF') ?? CodePages.Guess(bytes);
            return isWhole ? document.Unformatted(Normalize(text)) : new Passage(Normalize(text));
        }

        // The last mark of a whole document is the one that the control has anyway.
        return RtfReader.Read(bytes, document.Default with { Effects = 0 }) switch
        {
            { Text: [.., RichPassage.ParagraphMark] } read when isWhole =>
                read with { Text = read.Text[..^1], Styles = read.Styles[..^1] },
            { Text: "" } when isWhole => document.Unformatted(""),
            { } read when !isWhole && document.Text.Length > 0 => read with { FinalMark = null },
            var read => read,
        };
    }

    public static byte[] Encode(StreamFormats format, RichDocument document)
    {
        var isWhole = !format.HasFlag(SFF_SELECTION);
        var (start, end) = isWhole ? (0, document.Text.Length) : (document.Start, document.End);
        return !isWhole && start == end ? []
            : format.HasFlag(SF_RTF) ? Encoding.ASCII.GetBytes(RtfWriter.Write(document, start, end, isWhole))
            : (EncodingOf(format) ?? CodePages.Host).GetBytes(RichQueries.WithLineFeeds(document.Text[start..end]));
    }

    /// <summary>The text of an EM_SETTEXTEX, as the stream that would have the same effect.</summary>
    public static unsafe (byte[] Bytes, StreamFormats Format) Offered(WindowMessage message)
    {
        var offer = Memory.At<TextOffer>(message.W);
        var bytes = offer.CodePage == Encoding.Unicode.CodePage && !IsNarrowRtf()
            ? Encoding.UTF8.GetBytes(message.Text)
            : Narrow().ToArray();
        var kind = RtfReader.Recognizes(bytes) ? SF_RTF : SF_TEXT;
        return (bytes, kind | (offer.Flags.HasFlag(ST_SELECTION) ? SFF_SELECTION : 0));

        ReadOnlySpan<byte> Narrow() => MemoryMarshal.CreateReadOnlySpanFromNullTerminated((byte*)message.L);

        bool IsNarrowRtf() => RtfReader.Recognizes(Narrow());
    }

    private static Encoding? EncodingOf(StreamFormats format) =>
        format.HasFlag(SF_UNICODE) ? Encoding.Unicode
        : format.HasFlag(SF_USECODEPAGE) ? CodePages.Find((int)format >>> 16)
        : null;
}
