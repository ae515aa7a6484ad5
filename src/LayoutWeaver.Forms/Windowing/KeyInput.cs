using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>A key that goes down or up.</summary>
/// <param name="Key">The key.</param>
/// <param name="IsDown">Which way it goes.</param>
/// <param name="Character">What it types, where the keyboard's layout is not to decide.</param>
internal sealed record KeyInput(Keys Key, bool IsDown, char? Character = null) : RawInput
{
    private const int Repeats = 1;

    public override MessageId Family => WM_KEYDOWN;

    /// <summary>Messages do not tell the left modifier from the right.</summary>
    private Keys Code => Key switch
    {
        Keys.LShiftKey or Keys.RShiftKey => Keys.ShiftKey,
        Keys.LControlKey or Keys.RControlKey => Keys.ControlKey,
        Keys.LMenu or Keys.RMenu => Keys.Menu,
        _ => Key,
    };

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

    public override void Apply(InputState input)
    {
        _ = IsDown ? input.Pressed.Add(Code) : input.Pressed.Remove(Code);
        input.LastPressed = IsDown ? Code : input.LastPressed;
        input.Character = IsDown ? Character ?? KeyboardMap.CharacterFor(Code | input.Modifiers) : null;
    }

    public override void Deliver(UiThread thread)
    {
        var input = thread.Input;
        var isAlt = input.Modifiers.HasFlag(Keys.Alt) || Code == Keys.Menu;
        var isSystem = (isAlt && !input.Modifiers.HasFlag(Keys.Control)) || Code == Keys.F10;
        var id = isSystem ? (IsDown ? WM_SYSKEYDOWN : WM_SYSKEYUP) : IsDown ? WM_KEYDOWN : WM_KEYUP;
        var flags = (isAlt ? KF_ALTDOWN : 0) | (IsDown ? 0 : KF_REPEAT | KF_UP)
            | (ScanCodes.IsExtended(Key) ? KF_EXTENDED : 0);
        var scan = ScanCodes.Of(Key);
        var raw = new RawKeyNews(Key, scan, (int)(flags & ~KF_REPEAT) >> 8, Environment.TickCount, 0);
        if (thread.Hooks.Call(WH_KEYBOARD_LL, HC_ACTION, (nint)id, ref raw))
        {
            return;
        }

        Apply(input);
        var details = (nint)(uint)WindowMessage.Pack(Repeats, (int)flags | scan);
        var modifiers = (isAlt ? MOD_ALT : 0) | (input.Modifiers.HasFlag(Keys.Control) ? MOD_CONTROL : 0)
            | (input.Modifiers.HasFlag(Keys.Shift) ? MOD_SHIFT : 0) | (input.Pressed.Contains(Keys.LWin) ? MOD_WIN : 0);
        if (IsDown && input.HotKeys.TryGetValue((Code, modifiers), out var hot))
        {
            thread.Queue.Post(new(hot.Window, WM_HOTKEY, hot.Id, WindowMessage.Pack((int)modifiers, (int)Code)));
        }
        else if (!thread.Hooks.Call(WH_KEYBOARD, HC_ACTION, (nint)Code, details))
        {
            (input.Focus ?? input.Active)?.Post(id, (nint)Code, details);
        }
    }
}
