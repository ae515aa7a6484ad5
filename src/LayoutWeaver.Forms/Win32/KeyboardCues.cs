namespace LayoutWeaver.Forms.Win32;

/// <summary>Which of the focus rectangle and the mnemonic underlines are hidden.</summary>
[Flags]
internal enum KeyboardCues
{
    UISF_HIDEFOCUS = 0x1,
    UISF_HIDEACCEL = 0x2,
}
