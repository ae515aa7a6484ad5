namespace LayoutWeaver.Forms.Win32;

/// <summary>The requests of SHAppBarMessage.</summary>
internal enum AppBarMessage
{
    ABM_GETSTATE = 4,
    ABM_GETTASKBARPOS = 5,
    ABM_GETAUTOHIDEBAR = 7,
    ABM_GETAUTOHIDEBAREX = 0xB,
}
