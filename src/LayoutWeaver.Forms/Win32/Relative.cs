namespace LayoutWeaver.Forms.Win32;

/// <summary>The windows that GetWindow finds.</summary>
internal enum Relative
{
    GW_HWNDFIRST = 0,
    GW_HWNDLAST = 1,
    GW_HWNDNEXT = 2,
    GW_HWNDPREV = 3,
    GW_OWNER = 4,
    GW_CHILD = 5,
}
