namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>How an item of a header looks. The LVCFMT_ flags of a column have the same values.</summary>
[Flags]
internal enum HeaderFormats
{
    HDF_RIGHT = 0x1,
    HDF_CENTER = 0x2,
    HDF_CHECKBOX = 0x40,
    HDF_CHECKED = 0x80,
    HDF_FIXEDWIDTH = 0x100,
    HDF_SORTDOWN = 0x200,
    HDF_SORTUP = 0x400,
    HDF_IMAGE = 0x800,
    HDF_BITMAP_ON_RIGHT = 0x1000,
    HDF_STRING = 0x4000,
}
