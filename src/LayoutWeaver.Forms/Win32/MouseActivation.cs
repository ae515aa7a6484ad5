namespace LayoutWeaver.Forms.Win32;

/// <summary>The answers to WM_MOUSEACTIVATE.</summary>
internal enum MouseActivation
{
    MA_ACTIVATE = 1,
    MA_ACTIVATEANDEAT = 2,
    MA_NOACTIVATE = 3,
    MA_NOACTIVATEANDEAT = 4,
}
