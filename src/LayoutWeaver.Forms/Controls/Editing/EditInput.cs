using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Editing;

/// <summary>What the keyboard and the mouse do to an edit control.</summary>
internal sealed class EditInput(Window window, EditControl edit)
{
    private bool isDragging;

    private EditBuffer Buffer => edit.Buffer;

    private TextView View => edit.Viewport.View;

    private bool Extends => window.Thread.Input.Pressed.Contains(Keys.ShiftKey);

    private bool Leaps => window.Thread.Input.Pressed.Contains(Keys.ControlKey);

    public bool React(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_LBUTTONDOWN:
                window.Thread.Input.SetFocus(window);
                MoveCaret(edit.Viewport.IndexAt(message.Point), Extends);
                isDragging = true;
                return true;
            case WM_MOUSEMOVE when isDragging && ((MouseKeys)message.W).HasFlag(MK_LBUTTON):
                MoveCaret(edit.Viewport.IndexAt(message.Point), extends: true);
                return true;
            case WM_LBUTTONUP or WM_CAPTURECHANGED:
                isDragging = false;
                return false;
            case WM_LBUTTONDBLCLK:
                var (start, end) = Buffer.Text.WordAt(edit.Viewport.IndexAt(message.Point));
                Buffer.Select(start, end);
                return true;
            case WM_KEYDOWN:
                return Press((Keys)message.W);
            case WM_CHAR:
                Type((char)message.W);
                return true;
            default:
                return false;
        }
    }

    private bool Press(Keys key)
    {
        if (ShortcutFor(key) is { } shortcut)
        {
            window.Send(shortcut);
        }
        else if (key == Keys.A && Leaps)
        {
            Buffer.Select(0, -1);
        }
        else if (key == Keys.Delete)
        {
            Erase(1);
        }
        else if (Destination(key) is { } position)
        {
            MoveCaret(position, Extends);
        }
        else
        {
            return false;
        }

        return true;
    }

    private MessageId? ShortcutFor(Keys key) => (key, Leaps, Extends) switch
    {
        (Keys.C or Keys.Insert, true, false) => WM_COPY,
        (Keys.X, true, false) or (Keys.Delete, false, true) => WM_CUT,
        (Keys.V, true, false) or (Keys.Insert, false, true) => WM_PASTE,
        (Keys.Z, true, false) when edit.IsEditable => WM_UNDO,
        _ => null,
    };

    /// <summary>Where a key takes the caret.</summary>
    private int? Destination(Keys key) => key switch
    {
        Keys.Up or Keys.Down when !edit.IsMultiline => Destination(key == Keys.Up ? Keys.Left : Keys.Right),
        Keys.Left or Keys.Right when Leaps => Buffer.Text.WordFrom(Buffer.Caret, key == Keys.Left ? -1 : 1),
        Keys.Left or Keys.Right when Buffer.HasSelection && !Extends => key == Keys.Left ? Buffer.Start : Buffer.End,
        Keys.Left or Keys.Right => Buffer.Text.CharacterFrom(Buffer.Caret, key == Keys.Left ? -1 : 1),
        Keys.Up or Keys.Down => OnLine(View.LineOf(Buffer.Caret) + (key == Keys.Up ? -1 : 1)),
        Keys.PageUp or Keys.PageDown when edit.IsMultiline => TurnPage(key == Keys.PageUp ? -1 : 1),
        Keys.Home => Leaps ? 0 : View.StartOf(View.LineOf(Buffer.Caret)),
        Keys.End => Leaps ? Buffer.Text.Length : View.LastStopOf(View.LineOf(Buffer.Caret)),
        _ => null,
    };

    private int OnLine(int line) =>
        line >= 0 && line < View.LineCount ? View.IndexAt(line, View.PositionOf(Buffer.Caret).X) : Buffer.Caret;

    private int TurnPage(int direction)
    {
        var distance = new Point(0, direction * edit.Viewport.PageHeight);
        edit.Viewport.Offset = edit.Viewport.Offset.Plus(distance);
        return View.IndexAt(View.PositionOf(Buffer.Caret).Plus(distance));
    }

    private void Type(char character)
    {
        if (character == '\b')
        {
            Erase(-1);
        }
        else if (edit.IsEditable && edit.Accepts(character))
        {
            edit.Insert(character is '\r' or '\n' ? EditControl.LineBreak : character.ToString(), UID_TYPING);
        }
    }

    /// <summary>Deletes the selection or, with none, the character on one side of the caret.</summary>
    private void Erase(int direction)
    {
        if (edit.IsEditable)
        {
            Buffer.Select(
                Buffer.Anchor, Buffer.HasSelection ? Buffer.Caret : Buffer.Text.CharacterFrom(Buffer.Caret, direction));
            edit.Insert("", UID_DELETE);
        }
    }

    private void MoveCaret(int position, bool extends)
    {
        Buffer.Select(extends ? Buffer.Anchor : position, position);
        Buffer.History.StopGrouping();
        edit.Viewport.Reveal(position);
    }
}
