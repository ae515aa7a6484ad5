namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The state in which ImageList_DrawIndirect draws.</summary>
[Flags]
internal enum ImageListEffects
{
    ILS_SATURATE = 0x4,
    ILS_ALPHA = 0x8,
}
