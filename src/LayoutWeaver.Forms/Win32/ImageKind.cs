namespace LayoutWeaver.Forms.Win32;

/// <summary>What LoadImage loads.</summary>
internal enum ImageKind
{
    IMAGE_BITMAP = 0,
    IMAGE_ICON = 1,
    IMAGE_CURSOR = 2,
}
