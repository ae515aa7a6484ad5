using static System.Windows.Forms.Keys;

namespace LayoutWeaver.Forms.Desktop;

/// <summary>The numbers and names of the keys of a United States keyboard.</summary>
internal static class ScanCodes
{
    /// <summary>Each stands at its code. The number pad's keys are those that it has without Num Lock.</summary>
    private static readonly Keys[] Board =
    [
        None, Escape, D1, D2, D3, D4, D5, D6, D7, D8, D9, D0, OemMinus, Oemplus, Back,
        Tab, Q, W, E, R, T, Y, U, I, O, P, OemOpenBrackets, OemCloseBrackets, Enter,
        ControlKey, A, S, D, F, G, H, J, K, L, OemSemicolon, OemQuotes, Oemtilde,
        ShiftKey, OemPipe, Z, X, C, V, B, N, M, Oemcomma, OemPeriod, OemQuestion, RShiftKey,
        Multiply, Keys.Menu, Space, CapsLock, F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, NumLock, Scroll,
        Home, Up, PageUp, Subtract, Left, Clear, Right, Add, End, Down, PageDown, Insert, Delete,
        PrintScreen, None, OemBackslash, F11, F12,
    ];

    private static readonly Keys[] NumberPad = [Insert, End, Down, PageDown, Left, Clear, Right, Home, Up, PageUp];

    /// <summary>Zero for a key that has none.</summary>
    public static int Of(Keys key) => Math.Max(0, Array.IndexOf(Board, key switch
    {
        >= NumPad0 and <= NumPad9 => NumberPad[key - NumPad0],
        Keys.Decimal => Delete,
        Divide => OemQuestion,
        LShiftKey => ShiftKey,
        LControlKey or RControlKey => ControlKey,
        LMenu or RMenu => Keys.Menu,
        _ => key,
    }));

    public static Keys KeyAt(int code) => Board.ElementAtOrDefault(code);

    /// <summary>An extended key shares its code with an older one, such as the arrows with the number pad.</summary>
    public static bool IsExtended(Keys key) =>
        key is (>= PageUp and <= Down) or Insert or Delete or Divide or NumLock or RControlKey or RMenu;
    public static string NameOf(int code, bool isExtended) => (KeyAt(code), isExtended) switch
    {
        (None, _) => "",
        (var key, false) when Array.IndexOf(NumberPad, key) is >= 0 and var digit => $"Num {digit}",
        (Delete, false) => "Num Del",
        (Enter, true) => "Num Enter",
        (OemQuestion, true) => "Num /",
        (ControlKey, _) => isExtended ? "Right Ctrl" : "Ctrl",
        (Keys.Menu, _) => isExtended ? "Right Alt" : "Alt",
        (NumLock, _) => isExtended ? "Num Lock" : "Pause",
        (var key, _) => NameOf(key),
    };

    private static string NameOf(Keys key) => key switch
    {
        Escape => "Esc",
        Back => "Backspace",
        Enter => "Enter",
        ShiftKey => "Shift",
        RShiftKey => "Right Shift",
        CapsLock => "Caps Lock",
        Scroll => "Scroll Lock",
        PageUp => "Page Up",
        PageDown => "Page Down",
        PrintScreen => "Sys Req",
        Multiply or Subtract or Add => $"Num {KeyboardMap.CharacterFor(key)}",
        _ => KeyboardMap.CharacterFor(key) is > ' ' and var sign ? $"{char.ToUpperInvariant(sign)}" : $"{key}",
    };
}
