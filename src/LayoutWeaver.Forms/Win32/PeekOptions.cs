namespace LayoutWeaver.Forms.Win32;

/// <summary>The options of PeekMessage.</summary>
[Flags]
internal enum PeekOptions
{
    PM_REMOVE = 0x1,
}
