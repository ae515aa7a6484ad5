namespace LayoutWeaver.Forms.Natives;

/// <summary>
/// Converts the text of a message that is sent by SendMessageA, as Windows does for a Unicode window.
/// </summary>
internal static unsafe class AnsiMessages
{
    private static readonly MessageId[] TakingText =
    [
        WM_SETTEXT, WM_SETTINGCHANGE, (MessageId)EM_REPLACESEL,
        .. Ids(CB_ADDSTRING, CB_INSERTSTRING, CB_FINDSTRING, CB_FINDSTRINGEXACT, CB_SELECTSTRING),
        .. Ids(LB_ADDSTRING, LB_INSERTSTRING, LB_FINDSTRING, LB_FINDSTRINGEXACT, LB_SELECTSTRING),
    ];

    /// <summary>Each message that gives text, and the one that gives its length.</summary>
    private static readonly (MessageId Text, MessageId Length)[] GivingText =
    [
        (WM_GETTEXT, WM_GETTEXTLENGTH),
        ((MessageId)CB_GETLBTEXT, (MessageId)CB_GETLBTEXTLEN),
        ((MessageId)LB_GETTEXT, (MessageId)LB_GETTEXTLEN),
    ];

    public static nint Convert(WindowMessage message, Func<WindowMessage, nint> send)
    {
        if (TakingText.Contains(message.Id))
        {
            return Ansi.Widen(message.L, text => send(message with { L = text }));
        }

        var pair = Array.Find(GivingText, each => each.Text == message.Id || each.Length == message.Id);
        if (pair == default)
        {
            return send(message);
        }

        var length = (int)send(new WindowMessage(pair.Length, message.W));
        if (length < 0)
        {
            return length;
        }

        var isWindowText = pair.Text == WM_GETTEXT;
        fixed (char* buffer = new char[length + 1])
        {
            send(new WindowMessage(pair.Text, isWindowText ? length + 1 : message.W, (nint)buffer));
            var text = new string(buffer);
            return message.Id == pair.Length
                ? Ansi.LengthOf(text)
                : Ansi.Write(message.L, isWindowText ? message.Index : Ansi.LengthOf(text) + 1, text);
        }
    }

    private static IEnumerable<MessageId> Ids<T>(params T[] messages)
        where T : unmanaged, Enum => messages.Select(each => (MessageId)each.Code());
}
