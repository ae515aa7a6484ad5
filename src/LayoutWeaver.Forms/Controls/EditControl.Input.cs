namespace LayoutWeaver.Forms.Controls;

// What the keyboard, the mouse and the clipboard do to an edit control.
internal partial class EditControl
{
    private bool IsEditable => !HasStyle(ES_READONLY);

    private bool Edit(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_LBUTTONDOWN:
                Window.Thread.Input.SetFocus(Window);
                MoveCaret(View.IndexAt(message.Point.Minus(TextCorner)));
                break;
            case WM_KEYDOWN:
                Press((Keys)message.W);
                break;
            case WM_CHAR:
                Type((char)message.W);
                break;
            case WM_COPY or WM_CUT when Mask == '\0' && Buffer.Selected.Length > 0:
                Clipboard.SetText(Buffer.Selected);
                return message.Id == WM_COPY || Edit(new WindowMessage(WM_CLEAR));
            case WM_PASTE when IsEditable && Clipboard.ContainsText():
                Insert(HasStyle(ES_MULTILINE) ? Clipboard.GetText() : Clipboard.GetText().Split('\r', '\n')[0]);
                break;
            case WM_CLEAR when IsEditable:
                Insert("");
                break;
            default:
                return false;
        }

        return true;
    }

    private void Press(Keys key)
    {
        var hasSelection = Buffer.Start < Buffer.End && !IsDown(Keys.ShiftKey);
        var staysOnLine = HasStyle(ES_MULTILINE) && !IsDown(Keys.ControlKey);
        switch (key)
        {
            case Keys.Left:
                MoveCaret(hasSelection ? Buffer.Start : Buffer.Step(-1));
                break;
            case Keys.Right:
                MoveCaret(hasSelection ? Buffer.End : Buffer.Step(1));
                break;
            case Keys.Up or Keys.Down when HasStyle(ES_MULTILINE):
                var distance = new Point(0, key == Keys.Up ? -Font.Height : Font.Height);
                MoveCaret(View.IndexAt(View.PositionOf(Buffer.Caret).Plus(distance)));
                break;
            case Keys.Home:
                MoveCaret(staysOnLine ? View.StartOf(View.LineOf(Buffer.Caret)) : 0);
                break;
            case Keys.End:
                MoveCaret(staysOnLine ? View.EndOf(View.LineOf(Buffer.Caret)) : Buffer.Text.Length);
                break;
            case Keys.Delete:
                Erase(1);
                break;
            case Keys.C or Keys.X or Keys.V when IsDown(Keys.ControlKey):
                Window.Send(key switch { Keys.C => WM_COPY, Keys.X => WM_CUT, _ => WM_PASTE });
                break;
            case Keys.Z when IsDown(Keys.ControlKey):
                Window.Send(EM_UNDO);
                break;
        }
    }

    private void Type(char character)
    {
        if (character == '\b')
        {
            Erase(-1);
        }
        else if (IsEditable && (!char.IsControl(character) || (HasStyle(ES_MULTILINE) && character is '\r' or '\t')))
        {
            Insert(character == '\r' ? LineBreak : character.ToString());
            RevealCaret();
        }
    }

    /// <summary>Deletes the selection or, with none, the character on one side of the caret.</summary>
    private void Erase(int direction)
    {
        if (IsEditable)
        {
            Buffer.Select(Buffer.Anchor, Buffer.Start < Buffer.End ? Buffer.Caret : Buffer.Step(direction));
            Insert("");
        }
    }

    private void MoveCaret(int position)
    {
        Buffer.Select(IsDown(Keys.ShiftKey) ? Buffer.Anchor : position, position);
        RevealCaret();
    }

    private bool IsDown(Keys key) => Window.Thread.Input.Pressed.Contains(key);
}
