namespace LayoutWeaver.Forms.Win32;

/// <summary>The bars that the scrolling functions act on.</summary>
internal enum ScrollBarKind
{
    SB_HORZ = 0,
    SB_VERT = 1,
    SB_CTL = 2,
    SB_BOTH = 3,
}
