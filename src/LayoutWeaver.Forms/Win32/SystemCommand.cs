namespace LayoutWeaver.Forms.Win32;

/// <summary>The commands of WM_SYSCOMMAND.</summary>
internal enum SystemCommand
{
    SC_SIZE = 0xF000,
    SC_MOVE = 0xF010,
    SC_MINIMIZE = 0xF020,
    SC_MAXIMIZE = 0xF030,
    SC_CLOSE = 0xF060,
    SC_KEYMENU = 0xF100,
    SC_RESTORE = 0xF120,
}
