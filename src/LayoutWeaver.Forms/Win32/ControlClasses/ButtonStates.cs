namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What BM_GETSTATE reports, besides the check.</summary>
[Flags]
internal enum ButtonStates
{
    BST_PUSHED = 0x4,
    BST_FOCUS = 0x8,
}
