namespace LayoutWeaver.Forms.Win32;

/// <summary>The modifiers of RegisterHotKey.</summary>
[Flags]
internal enum HotKeyModifiers
{
    MOD_ALT = 0x1,
    MOD_CONTROL = 0x2,
    MOD_SHIFT = 0x4,
    MOD_WIN = 0x8,
    MOD_NOREPEAT = 0x4000,
}
