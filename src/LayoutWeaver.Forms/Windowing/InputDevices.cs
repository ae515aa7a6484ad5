namespace LayoutWeaver.Forms.Windowing;

/// <summary>
/// The mouse and keyboard of a test. They post what Windows would, so that message filters, shortcuts and
/// validation all have their say.
/// </summary>
internal static class InputDevices
{
    private static readonly (Keys Modifier, Keys Key)[] Modifiers =
        [(Keys.Shift, Keys.ShiftKey), (Keys.Control, Keys.ControlKey), (Keys.Alt, Keys.Menu)];

    /// <summary>Clicks, and then takes the pointer away so that nothing stays highlighted.</summary>
    public static void Click(Window root, Point point)
    {
        var input = root.Thread.Input;
        root.Siblings.PlaceBehind(root, null);
        if (!root.IsEnabled || Coordinates.WindowAt(root.Siblings, point) is not { } target)
        {
            return;
        }

        if (root.Has(WS_CAPTION))
        {
            input.Activate(root);
        }

        input.Pointer = point;
        try
        {
            Report(WM_MOUSEMOVE);
            input.Pressed.Add(Keys.LButton);
            Report(WM_LBUTTONDOWN);
            input.Pressed.Remove(Keys.LButton);
            Report(WM_LBUTTONUP);
        }
        finally
        {
            input.Pressed.Remove(Keys.LButton);
            input.Pointer = default;
        }

        Deliver(target, WM_MOUSELEAVE, 0, 0);

        void Report(MessageId id)
        {
            var receiver = input.Capture ?? Coordinates.WindowAt(root.Siblings, point) ?? target;
            var (at, buttons) = (Coordinates.FromScreen(receiver, point), id == WM_LBUTTONDOWN ? MK_LBUTTON : 0);
            Deliver(receiver, id, (nint)buttons, WindowMessage.Pack(at.X, at.Y));
        }
    }

    /// <summary>Presses and releases a key, for whichever window has the focus at each moment.</summary>
    public static void Press(InputState input, Keys keys, char? character)
    {
        const int Repeats = 1;
        var isAlt = keys.HasFlag(Keys.Alt);
        var (code, details) = ((nint)(keys & Keys.KeyCode), WindowMessage.Pack(Repeats, isAlt ? (int)KF_ALTDOWN : 0));
        input.Pressed.UnionWith(Modifiers.Where(pair => keys.HasFlag(pair.Modifier)).Select(pair => pair.Key));
        input.Character = character;
        try
        {
            Deliver(input.Focus ?? input.Active, isAlt ? WM_SYSKEYDOWN : WM_KEYDOWN, code, details);
            Deliver(input.Focus ?? input.Active, isAlt ? WM_SYSKEYUP : WM_KEYUP, code, details);
        }
        finally
        {
            input.Pressed.Clear();
            input.Character = null;
        }
    }

    /// <summary>TranslateMessage: a key press that nothing has claimed goes on to become a character.</summary>
    public static bool Translate(QueuedMessage message)
    {
        if (message.Id is not (WM_KEYDOWN or WM_SYSKEYDOWN) || UiThread.Current.Input.Character is not { } character)
        {
            return false;
        }

        Window.Find(message.Window)?.Post(message.Id == WM_KEYDOWN ? WM_CHAR : WM_SYSCHAR, character, message.L);
        return true;
    }

    private static void Deliver(Window? window, MessageId id, nint w, nint l)
    {
        window?.Post(id, w, l);
        Application.DoEvents();
    }
}
