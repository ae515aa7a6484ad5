using System.Runtime.InteropServices;
using System.Text;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A rich text box: a placeholder that keeps and edits its text, but not the formatting.</summary>
internal sealed class RichEditControl(Window window) : EditControl(window)
{
    private const int GetRange = 0x434, SetLongLimit = 0x435, GetLineOf = 0x436, SetRange = 0x437;
    private const int GetPart = 0x44B, GetSelectionKind = 0x442, SetCharacterFormat = 0x444, SetParagraphFormat = 0x447;
    private const int StreamIn = 0x449, StreamOut = 0x44A, GetText = 0x45E, GetLength = 0x45F, FindText = 0x438;
    private const int AsRtf = 2, AsUnicode = 0x10, SelectionOnly = 0x8000;

    protected override string LineBreak => "\n";

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case GetRange:
                message.Data<Span>() = new Span(Buffer.Start, Buffer.End);
                return 0;
            case SetRange:
                Buffer.Select(message.Data<Span>().Start, message.Data<Span>().End);
                return Buffer.End;
            case GetText:
                const int OfSelection = 2;
                var request = Memory.At<TextRequest>(message.W);
                var text = (request.Flags & OfSelection) != 0 ? Buffer.Selected : Buffer.Text;
                return Memory.WriteText(message.L, request.Bytes / sizeof(char), text);
            case GetPart:
                var ((start, end), buffer) = message.Data<Passage>();
                var part = string.Concat(Buffer.Text.Take(start..end));
                return Memory.WriteText(buffer, part.Length + 1, part);
            case StreamIn:
                var source = message.Data<EditStream>();
                Load(Callbacks.ReadAll(source.Callback, source.Cookie), message.Index);
                return Buffer.Text.Length;
            case StreamOut:
                var sink = message.Data<EditStream>();
                Callbacks.Write(sink.Callback, sink.Cookie, Save(message.Index));
                return Buffer.Text.Length;
            case WM.SetText:
                var result = base.Process(message);
                Publish(notify: true);
                return result;
        }

        return message.Id switch
        {
            GetLength => Buffer.Text.Length,
            GetSelectionKind => WindowMessage.Flag(Buffer.Start < Buffer.End),
            GetLineOf => Buffer.Text.AsSpan(0, Math.Clamp(message.Value, 0, Buffer.Text.Length)).Count('\n'),
            SetLongLimit => base.Process(new WindowMessage(SetLimit, message.L)),
            SetCharacterFormat or SetParagraphFormat => 1,
            FindText => Find(message.Data<Passage>(), (RichTextBoxFinds)message.Index),
            WM.NonClientCalculateSize => HideScrollBars(message),
            _ => base.Process(message),
        };
    }

    protected override void Paint(DeviceContext context, Rectangle client) =>
        Placeholder.Paint(Window, context, client);

    protected override string Normalize(string text) =>
        text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    private static Encoding EncodingOf(int format) => (format & AsUnicode) != 0 ? Encoding.Unicode : Encoding.UTF8;

    private nint HideScrollBars(WindowMessage message)
    {
        Window.Set(WindowStyles.HorizontalScroll | WindowStyles.VerticalScroll, false);
        return base.Process(message);
    }

    private void Load(byte[] bytes, int format)
    {
        var text = EncodingOf(format).GetString(bytes);
        text = (format & AsRtf) != 0 ? Rtf.ToText(text) : text;
        if ((format & SelectionOnly) != 0)
        {
            Insert(text);
        }
        else
        {
            Window.Send(WM.SetText, 0, text);
        }
    }

    private byte[] Save(int format)
    {
        var text = (format & SelectionOnly) != 0 ? Buffer.Selected : Buffer.Text;
        return EncodingOf(format).GetBytes((format & AsRtf) != 0 ? Rtf.FromText(text) : text);
    }

    private int Find(Passage search, RichTextBoxFinds flags)
    {
        // FR_DOWN is the lowest bit, and a search upwards names its bounds the other way round.
        var isForward = ((int)flags & 1) != 0;
        var (start, end) = isForward ? search.Range : new Span(search.Range.End, search.Range.Start);
        var (text, wanted) = (Buffer.Text, Memory.ReadText(search.Text));
        end = end < 0 ? text.Length : Math.Min(end, text.Length);
        var comparison = flags.HasFlag(RichTextBoxFinds.MatchCase)
            ? StringComparison.Ordinal
            : StringComparison.OrdinalIgnoreCase;
        var hits = Enumerable.Range(start, Math.Max(0, end - start - wanted.Length + 1)).Where(at =>
            text.AsSpan(at).StartsWith(wanted, comparison)
            && !(flags.HasFlag(RichTextBoxFinds.WholeWord) && (IsInWord(at - 1) || IsInWord(at + wanted.Length))));
        return isForward ? hits.FirstOrDefault(-1) : hits.LastOrDefault(-1);

        bool IsInWord(int index) => char.IsLetterOrDigit(text.ElementAtOrDefault(index));
    }

    /// <summary>CHARRANGE.</summary>
    private record struct Span(int Start, int End);

    /// <summary>FINDTEXTW and TEXTRANGEW.</summary>
    private record struct Passage(Span Range, nint Text);

    /// <summary>The start of GETTEXTEX.</summary>
    private record struct TextRequest(int Bytes, int Flags);

    /// <summary>EDITSTREAM.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private record struct EditStream(nint Cookie, int Error, nint Callback);
}
