namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What TVM_EXPAND does.</summary>
internal enum TreeViewExpansion
{
    TVE_COLLAPSE = 1,
    TVE_EXPAND = 2,
    TVE_TOGGLE = 3,
    TVE_COLLAPSERESET = 0x8000,
}
