namespace LayoutWeaver.Forms.Win32;

/// <summary>The flags of GetDCEx.</summary>
[Flags]
internal enum ContextOptions
{
    DCX_WINDOW = 0x1,
}
