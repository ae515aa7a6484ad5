using System.Text;
using LayoutWeaver.Forms.Controls.Editing;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>Answers the messages that read or search the text of a rich edit control.</summary>
internal sealed class RichQueries(RichDocument document, EditViewport viewport)
{
    /// <summary>Stretches an Arabic word, and is no part of it.</summary>
    private const char Kashida = '\u0640';

    public static string WithLineFeeds(string text) =>
        text.Replace("\r", EditControl.LineBreak, StringComparison.Ordinal);

    public nint? Answer(WindowMessage message)
    {
        switch ((RichEditMessage)message.Id)
        {
            case EM_EXGETSEL:
                message.Data<TextSpan>() = new TextSpan(document.Start, document.End);
                return 0;
            case EM_GETTEXTRANGE:
                var (start, end) = Clamp(message.Data<TextRange>().Span);
                return CopyAll(document.Text[start..end], message.Data<TextRange>().Text);
            case EM_FINDTEXT or EM_FINDTEXTW:
                return Find(message).Start;
            case EM_FINDTEXTEX or EM_FINDTEXTEXW:
                return (message.Data<TextRange>().Found = Find(message)).Start;
            case (RichEditMessage)EM_POSFROMCHAR when message.W > document.Text.Length + ushort.MaxValue:
                // The first parameter is an address. Programs written for a plain edit control pass the index there.
                Memory.At<Point>(message.W) = viewport.PositionOf(Math.Max(0, message.Value));
                return 0;
            case EM_GETSCROLLPOS:
                message.Data<Point>() = viewport.Offset;
                return 1;
        }

        return (RichEditMessage)message.Id switch
        {
            (RichEditMessage)WM_GETTEXT => Memory.WriteText(message.L, message.Index, WithLineFeeds(document.Text)),
            (RichEditMessage)WM_GETTEXTLENGTH => Length(GT_USECRLF),
            (RichEditMessage)EM_CHARFROMPOS => viewport.IndexAt(message.Data<Point>()),
            EM_GETTEXTLENGTHEX => Length(Memory.At<GetTextOptions>(message.W)),
            EM_GETTEXTEX => Copy(Memory.At<TextRequest>(message.W), message),
            EM_GETSELTEXT => CopyAll(document.Selected, message.L),
            EM_SELECTIONTYPE => (nint)document.SelectedContents,
            EM_EXLINEFROMCHAR => viewport.View.LineOf(message.Value < 0 ? document.Start : message.Value),
            EM_CANREDO => WindowMessage.Flag(document.History.NextRedo is not null),
            EM_GETUNDONAME => (nint)(document.History.NextUndo ?? UID_UNKNOWN),
            EM_GETREDONAME => (nint)(document.History.NextRedo ?? UID_UNKNOWN),
            _ => null,
        };
    }

    private static int CopyAll(string text, nint buffer) => Memory.WriteText(buffer, text.Length + 1, text);

    private int Length(GetTextOptions options) => document.Text.Length
        + (options.HasFlag(GT_USECRLF) ? document.Text.AsSpan().Count(RichPassage.ParagraphMark) : 0);

    private int Copy(TextRequest request, WindowMessage message)
    {
        var text = request.Flags.HasFlag(GT_SELECTION) ? document.Selected : document.Text;
        text = request.Flags.HasFlag(GT_USECRLF) ? WithLineFeeds(text) : text;
        if (request.CodePage == Encoding.Unicode.CodePage || request.Bytes <= 0)
        {
            return Memory.WriteText(message.L, request.Bytes / sizeof(char), text);
        }

        byte[] bytes = [.. CodePages.Find(request.CodePage).GetBytes(text).Take(request.Bytes - 1), 0];
        bytes.CopyTo(message.Items<byte>(bytes.Length));
        return bytes.Length - 1;
    }

    private TextSpan Clamp(TextSpan span)
    {
        var end = span.End < 0 ? document.Text.Length : Math.Min(span.End, document.Text.Length);
        return new TextSpan(Math.Clamp(span.Start, 0, end), end);
    }

    private TextSpan Find(WindowMessage message)
    {
        var (flags, span) = ((FindOptions)message.Index, message.Data<TextRange>().Span);
        var (text, wanted) = (document.Text, Memory.ReadText(message.Data<TextRange>().Text));

        // A search upwards names its bounds the other way round.
        var isForward = flags.HasFlag(FR_DOWN);
        var (start, end) = Clamp(isForward ? span : new TextSpan(Math.Max(0, span.End), span.Start));
        var places = Enumerable.Range(0, wanted.Length == 0 ? 0 : end - start)
            .Select(step => isForward ? start + step : end - 1 - step);
        return places.Select(at => new TextSpan(at, MatchEnd(at)))
            .FirstOrDefault(hit => hit.End >= 0 && IsWanted(hit), new TextSpan(-1, -1));

        int MatchEnd(int at)
        {
            foreach (var (index, character) in wanted.Index())
            {
                while (index > 0 && at < end && text[at] == Kashida && character != Kashida)
                {
                    at++;
                }

                if (at == end || Fold(text[at++]) != Fold(character))
                {
                    return -1;
                }
            }

            return at;
        }

        char Fold(char character) => flags.HasFlag(FR_MATCHCASE) ? character : char.ToUpperInvariant(character);

        bool IsWanted(TextSpan hit) => !flags.HasFlag(FR_WHOLEWORD) || !(IsInWord(hit.Start - 1) || IsInWord(hit.End));

        bool IsInWord(int index) => index >= 0 && index < text.Length && char.IsLetterOrDigit(text[index]);
    }
}
