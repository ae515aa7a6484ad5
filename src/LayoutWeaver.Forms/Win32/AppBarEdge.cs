namespace LayoutWeaver.Forms.Win32;

/// <summary>The edges of the screen that a bar can lie along.</summary>
internal enum AppBarEdge
{
    ABE_BOTTOM = 3,
}
