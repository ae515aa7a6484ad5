namespace LayoutWeaver.Forms.Win32;

/// <summary>The first parameter of WM_MDITILE.</summary>
[Flags]
internal enum TileOptions
{
    MDITILE_VERTICAL = 0,
    MDITILE_HORIZONTAL = 0x1,
}
