using System.Runtime.InteropServices;
using System.Text;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A rich text box: a placeholder that keeps and edits its text, but not the formatting.</summary>
internal sealed class RichEditControl(Window window) : EditControl(window)
{
    protected override string LineBreak => "\n";

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_SETTEXT:
                var result = base.Process(message);
                Publish(notify: true);
                return result;
            case WM_NCCALCSIZE:
                Window.Set(WS_HSCROLL | WS_VSCROLL, false);
                return base.Process(message);
        }

        switch ((RichEditMessage)message.Id)
        {
            case EM_EXGETSEL:
                message.Data<Span>() = new Span(Buffer.Start, Buffer.End);
                return 0;
            case EM_EXSETSEL:
                Buffer.Select(message.Data<Span>().Start, message.Data<Span>().End);
                return Buffer.End;
            case EM_GETTEXTEX:
                var request = Memory.At<TextRequest>(message.W);
                var text = request.Flags.HasFlag(GT_SELECTION) ? Buffer.Selected : Buffer.Text;
                return Memory.WriteText(message.L, request.Bytes / sizeof(char), text);
            case EM_GETTEXTRANGE:
                var ((start, end), buffer) = message.Data<Passage>();
                var part = string.Concat(Buffer.Text.Take(start..end));
                return Memory.WriteText(buffer, part.Length + 1, part);
            case EM_STREAMIN:
                var source = message.Data<EditStream>();
                Load(Callbacks.ReadAll(source.Callback, source.Cookie), (StreamFormats)message.Index);
                return Buffer.Text.Length;
            case EM_STREAMOUT:
                var sink = message.Data<EditStream>();
                Callbacks.Write(sink.Callback, sink.Cookie, Save((StreamFormats)message.Index));
                return Buffer.Text.Length;
        }

        return (RichEditMessage)message.Id switch
        {
            EM_GETTEXTLENGTHEX => Buffer.Text.Length,
            EM_SELECTIONTYPE => (nint)(Buffer.Start < Buffer.End ? SEL_TEXT : SEL_EMPTY),
            EM_EXLINEFROMCHAR => Buffer.Text.AsSpan(0, Math.Clamp(message.Value, 0, Buffer.Text.Length)).Count('\n'),
            EM_EXLIMITTEXT => base.Process(new WindowMessage((MessageId)EM_LIMITTEXT, message.L)),
            EM_SETCHARFORMAT or EM_SETPARAFORMAT => 1,
            EM_FINDTEXT => Find(message.Data<Passage>(), (FindOptions)message.Index),
            _ => base.Process(message),
        };
    }

    protected override void Paint(DeviceContext context, Rectangle client) =>
        Placeholder.Paint(Window, context, client);

    protected override string Normalize(string text) =>
        text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    private static Encoding EncodingOf(StreamFormats format) =>
        (format & SF_UNICODE) != 0 ? Encoding.Unicode : Encoding.UTF8;

    private void Load(byte[] bytes, StreamFormats format)
    {
        var text = EncodingOf(format).GetString(bytes);
        text = (format & SF_RTF) != 0 ? Rtf.ToText(text) : text;
        if ((format & SFF_SELECTION) != 0)
        {
            Insert(text);
        }
        else
        {
            Window.Send(WM_SETTEXT, 0, text);
        }
    }

    private byte[] Save(StreamFormats format)
    {
        var text = (format & SFF_SELECTION) != 0 ? Buffer.Selected : Buffer.Text;
        return EncodingOf(format).GetBytes((format & SF_RTF) != 0 ? Rtf.FromText(text) : text);
    }

    private int Find(Passage search, FindOptions flags)
    {
        // A search upwards names its bounds the other way round.
        var isForward = flags.HasFlag(FR_DOWN);
        var (start, end) = isForward ? search.Range : new Span(search.Range.End, search.Range.Start);
        var (text, wanted) = (Buffer.Text, Memory.ReadText(search.Text));
        end = end < 0 ? text.Length : Math.Min(end, text.Length);
        var comparison = flags.HasFlag(FR_MATCHCASE)
            ? StringComparison.Ordinal
            : StringComparison.OrdinalIgnoreCase;
        var hits = Enumerable.Range(start, Math.Max(0, end - start - wanted.Length + 1)).Where(at =>
            text.AsSpan(at).StartsWith(wanted, comparison)
            && !(flags.HasFlag(FR_WHOLEWORD) && (IsInWord(at - 1) || IsInWord(at + wanted.Length))));
        return isForward ? hits.FirstOrDefault(-1) : hits.LastOrDefault(-1);

        bool IsInWord(int index) => char.IsLetterOrDigit(text.ElementAtOrDefault(index));
    }

    /// <summary>CHARRANGE.</summary>
    private record struct Span(int Start, int End);

    /// <summary>FINDTEXTW and TEXTRANGEW.</summary>
    private record struct Passage(Span Range, nint Text);

    /// <summary>The start of GETTEXTEX.</summary>
    private record struct TextRequest(int Bytes, GetTextOptions Flags);

    /// <summary>EDITSTREAM.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private record struct EditStream(nint Cookie, int Error, nint Callback);
}
