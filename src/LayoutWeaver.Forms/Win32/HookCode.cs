namespace LayoutWeaver.Forms.Win32;

/// <summary>What a hook is told of.</summary>
internal enum HookCode
{
    HC_ACTION = 0,
    HCBT_CREATEWND = 3,
    HCBT_DESTROYWND = 4,
    HCBT_ACTIVATE = 5,
    HCBT_SETFOCUS = 9,
}
