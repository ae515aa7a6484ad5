namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>Where a point lies in a header control.</summary>
[Flags]
internal enum HeaderHitAreas
{
    HHT_NOWHERE = 0x1,
    HHT_ONHEADER = 0x2,
    HHT_ONDIVIDER = 0x4,
    HHT_ABOVE = 0x100,
    HHT_BELOW = 0x200,
    HHT_TORIGHT = 0x400,
    HHT_TOLEFT = 0x800,
}
