using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls.Editing;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>A rich text box: an edit control whose characters and paragraphs have formats of their own.</summary>
internal sealed class RichEditControl : EditControl
{
    private const uint DefaultLimit = 0x1_0000;
    private const int SelectionBarWidth = 8;

    private readonly RichSettings settings;
    private readonly RichQueries queries;
    private readonly RichView view;
    private readonly RichNews news;
    private readonly RichFormatting formatting;

    /// <summary>The scroll bars that the control was created with. It shows them only when it needs them.</summary>
    private readonly WindowStyles bars;

    /// <summary>The message being served, which a request to change protected text has to name.</summary>
    private WindowMessage cause;

    public RichEditControl(Window window)
        : base(window)
    {
        Buffer = new RichDocument(new CharacterFormat("", 0).With(StockObjects.MessageFont));
        (settings, view) = (new RichSettings(window), new RichView(Buffer));
        (queries, news) = (new RichQueries(Buffer, Viewport), new RichNews(window, Buffer, settings));
        formatting = new RichFormatting(Buffer, settings, news);
        bars = window.Style & (WS_HSCROLL | WS_VSCROLL);
        window.Set(bars, false);
    }

    public override RichDocument Buffer { get; }

    public override Mood? FieldMood => Window.IsEnabled ? Mood.Normal : Mood.Disabled;

    protected override Rectangle TextArea => base.TextArea.Inset(
        new Padding(settings.Options.HasFlag(ECO_SELECTIONBAR) ? Display.Scale(SelectionBarWidth) : 0, 0, 0, 0));

    protected override bool ShowsSelection => base.ShowsSelection && !settings.HidesSelection;

    private Size WantedSize => Window.Bounds.Size - TextArea.Size + new Size(Viewport.View.Width, Viewport.View.Height);

    public override nint Process(WindowMessage message)
    {
        cause = message;
        if ((queries.Answer(message) ?? settings.Answer(message) ?? formatting.Answer(message)) is { } answer)
        {
            return answer;
        }

        var changed = settings.Set(message) ?? Edit(message) ?? React(message);
        var result = changed is { } done ? Changed(done) : base.Process(message);
        if (changed is not null || message.Id is WM_SIZE or WM_SETFONT or (MessageId)EM_SCROLLCARET or WM_KEYDOWN)
        {
            Fit();
        }

        news.AnnounceSelection();
        return result;
    }

    public override bool Accepts(char character) =>
        !char.IsControl(character) || (IsMultiline && character is '\r' or '\t');

    protected override void Insert(Passage passage, UndoName name)
    {
        if (news.MayChange(cause))
        {
            base.Insert(passage, name);
        }
    }

    protected override (Color Text, Color Back) Colors(DeviceContext context) =>
        Window.IsEnabled ? (Palette.WindowText, settings.Background) : (Palette.GrayText, Palette.Control);

    protected override RichView LayOut()
    {
        var margin = Twips.ToPixels(settings.LineWidth, settings.Zoom);
        var wraps = margin > 0 || (Viewport.Wraps && settings.LineWidth == 0);
        return view.Update(new(margin > 0 ? margin : TextArea.Width, wraps, settings.Zoom, settings.DetectsLinks));
    }

    protected override string Normalize(string text) => RichStreams.Normalize(text);

    protected override void OnFontChanged() => Buffer.FormatAll(format => format.With(Font));

    protected override void Publish(bool notify)
    {
        Fit();
        news.AnnounceSelection();
        base.Publish(notify: false);
        if (notify)
        {
            news.AnnounceChange(() => base.Publish(notify: true));
        }
    }

    protected override void Copy() => RichClipboard.Copy(Buffer);

    protected override void Paste()
    {
        if (RichClipboard.Read(Buffer) is { } passage)
        {
            Insert(passage, UID_PASTE);
        }
        else
        {
            base.Paste();
        }
    }

    private nint? Edit(WindowMessage message)
    {
        switch ((RichEditMessage)message.Id)
        {
            case (RichEditMessage)WM_SETTEXT:
                return Load(Buffer.Unformatted(Normalize(message.Text)), notify: true);
            case EM_EXSETSEL:
                Buffer.Select(message.Data<TextSpan>().Start, message.Data<TextSpan>().End);
                return Buffer.End;
            case EM_EXLIMITTEXT:
                Buffer.Limit = message.Value > 0 ? (uint)message.Value : DefaultLimit;
                return 0;
            case EM_STREAMIN:
                ref var source = ref message.Data<EditStream>();
                var count = Take(Callbacks.ReadAll(source.Callback, source.Cookie), (StreamFormats)message.Index);
                source.Error = count is null ? RichStreams.Malformed : 0;
                return count ?? 0;
            case EM_STREAMOUT:
                var (sink, bytes) =
                    (message.Data<EditStream>(), RichStreams.Encode((StreamFormats)message.Index, Buffer));
                Callbacks.Write(sink.Callback, sink.Cookie, bytes);
                return bytes.Length;
            case EM_SETTEXTEX:
                var (offered, format) = RichStreams.Offered(message);
                return Take(offered, format) ?? 0;
            case EM_CANPASTE:
                return WindowMessage.Flag(IsEditable && RichClipboard.Offers(message.Index));
            case EM_PASTESPECIAL when IsEditable && RichClipboard.Offers(message.Index):
                (RichClipboard.IsPlain(message.Index) ? base.Paste : (Action)Paste)();
                return 0;
            case EM_REDO:
                return Published(Buffer.Redo());
            case EM_SETUNDOLIMIT:
                Buffer.History.Clear();
                return Buffer.History.Depth = Math.Max(0, message.Index);
            case EM_STOPGROUPTYPING:
                Buffer.History.StopGrouping();
                return 0;
            case EM_SETSCROLLPOS:
                Viewport.Offset = message.Data<Point>();
                return 1;
            case EM_REQUESTRESIZE:
                news.AnnounceSize(WantedSize, evenIfSame: true);
                return 0;
            default:
                return formatting.Apply(message) is { } isChanged ? Published(isChanged) : null;
        }
    }

    private nint? React(WindowMessage message) => message.Id switch
    {
        WM_LBUTTONDOWN or WM_LBUTTONUP or WM_LBUTTONDBLCLK or WM_RBUTTONDOWN or WM_RBUTTONUP
            when news.OfferLink(message, LayOut().CharacterAt(message.Point.Minus(Viewport.Corner))) => 0,
        WM_KEYDOWN when !IsEditable || Control.ModifierKeys != Keys.Control => null,
        WM_KEYDOWN when (Keys)message.W == Keys.Y => Published(Buffer.Redo()),
        WM_KEYDOWN when formatting.Align(message) => Published(isChanged: true),
        _ => null,
    };

    private nint Published(bool isChanged)
    {
        Publish(isChanged);
        return 1;
    }

    /// <summary>Takes in a stream, and returns the number of characters in it, or null if it is malformed.</summary>
    private int? Take(byte[] bytes, StreamFormats format)
    {
        var passage = RichStreams.Decode(bytes, format, Buffer);
        if (passage is not null && format.HasFlag(SFF_SELECTION))
        {
            // Only a control that shows its selection follows it, which is why a log without the focus stays put.
            var offset = Viewport.Offset;
            Insert(passage, UID_UNKNOWN);
            Viewport.Offset = ShowsSelection ? Viewport.Offset : offset;
        }
        else if (passage is not null)
        {
            Load(passage, notify: true);
        }

        return passage?.Text.Length;
    }

    /// <summary>Shows the scroll bars that the text needs, and tells the parent if its size has changed.</summary>
    private void Fit()
    {
        Viewport.UpdateRanges();
        foreach (var (bar, range)
            in new[] { (WS_VSCROLL, Window.VerticalScroll), (WS_HSCROLL, Window.HorizontalScroll) })
        {
            var isNeeded = range.CanScroll && Window.ClientArea.HasArea();
            Window.ShowScrollBar(bar, bars.HasFlag(bar) && (isNeeded || HasStyle(ES_DISABLENOSCROLL)));
        }

        if (news.Wants(ENM_REQUESTRESIZE))
        {
            news.AnnounceSize(WantedSize);
        }
    }
}
