namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The flags that an image list is created with.</summary>
[Flags]
internal enum ImageListOptions
{
    ILC_MASK = 0x1,
    ILC_COLOR32 = 0x20,
}
