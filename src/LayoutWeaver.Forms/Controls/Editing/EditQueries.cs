namespace LayoutWeaver.Forms.Controls.Editing;

/// <summary>Answers the messages that ask an edit control about its text, lines and positions.</summary>
internal sealed class EditQueries(EditBuffer buffer, EditViewport viewport, bool isMultiline)
{
    private TextView View => viewport.View;

    public nint? Answer(WindowMessage message)
    {
        switch ((EditMessage)message.Id)
        {
            case EM_GETSEL:
                Memory.WriteOptional(message.W, buffer.Start);
                Memory.WriteOptional(message.L, buffer.End);
                return buffer.End > ushort.MaxValue ? -1 : WindowMessage.Pack(buffer.Start, buffer.End);
            case EM_GETRECT:
                Memory.WriteOptional<Rect>(message.L, viewport.Area);
                return 0;
            case EM_POSFROMCHAR when message.Index < 0 || message.Index >= buffer.Text.Length:
                return -1;
            case EM_POSFROMCHAR:
                var position = viewport.PositionOf(message.Index);
                return WindowMessage.Pack(position.X, isMultiline ? position.Y : 0);
            case EM_CHARFROMPOS when message.Point is { X: < 0 } or { Y: < 0 }:
                return -1;
            case EM_CHARFROMPOS:
                var index = viewport.IndexAt(message.Point);
                return WindowMessage.Pack(index, View.LineOf(index));
        }

        return (EditMessage)message.Id switch
        {
            EM_GETMODIFY => WindowMessage.Flag(buffer.IsModified),
            EM_CANUNDO => WindowMessage.Flag(buffer.History.NextUndo is not null),
            EM_GETLIMITTEXT => (nint)buffer.Limit,
            EM_GETLINECOUNT => View.LineCount,
            EM_GETFIRSTVISIBLELINE => viewport.FirstLine,
            EM_LINEFROMCHAR => View.LineOf(message.Index < 0 ? buffer.Start : message.Index),
            EM_LINEINDEX when message.Index >= View.LineCount => isMultiline ? -1 : 0,
            EM_LINEINDEX => View.StartOf(message.Index < 0 ? View.LineOf(buffer.Caret) : message.Index),
            EM_LINELENGTH when message.Index < 0 => UnselectedLength(),
            EM_LINELENGTH => message.Index > buffer.Text.Length ? 0 : Line(View.LineOf(message.Index)).Length,
            EM_GETLINE => CopyLine(message),
            _ => null,
        };
    }

    private ReadOnlySpan<char> Line(int line) =>
        line >= 0 && line < View.LineCount ? buffer.Text.AsSpan(View.StartOf(line)..View.EndOf(line)) : [];

    private int UnselectedLength() =>
        buffer.Start - View.StartOf(View.LineOf(buffer.Start)) + View.EndOf(View.LineOf(buffer.End)) - buffer.End;

    /// <summary>The buffer starts with its own size, and gets no terminator.</summary>
    private int CopyLine(WindowMessage message)
    {
        var line = Line(message.Index);
        var length = Math.Min(line.Length, message.Data<ushort>());
        line[..length].CopyTo(message.Items<char>(length));
        return length;
    }
}
