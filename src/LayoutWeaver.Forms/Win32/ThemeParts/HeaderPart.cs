namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class HEADER.</summary>
internal enum HeaderPart
{
    HP_HEADERITEM = 1,
    HP_HEADERITEMLEFT = 2,
    HP_HEADERITEMRIGHT = 3,
    HP_HEADERSORTARROW = 4,
}
