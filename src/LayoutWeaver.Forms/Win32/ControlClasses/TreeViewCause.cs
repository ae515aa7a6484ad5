namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>Why the selection of a tree view moves.</summary>
internal enum TreeViewCause
{
    TVC_UNKNOWN = 0,
    TVC_BYMOUSE = 1,
    TVC_BYKEYBOARD = 2,
}
