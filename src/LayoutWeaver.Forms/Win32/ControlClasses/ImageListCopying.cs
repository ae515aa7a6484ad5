namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What ImageList_Copy does.</summary>
internal enum ImageListCopying
{
    ILCF_MOVE = 0,
    ILCF_SWAP = 1,
}
