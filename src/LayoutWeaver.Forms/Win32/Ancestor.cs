namespace LayoutWeaver.Forms.Win32;

/// <summary>The windows that GetAncestor finds.</summary>
internal enum Ancestor
{
    GA_PARENT = 1,
    GA_ROOT = 2,
    GA_ROOTOWNER = 3,
}
