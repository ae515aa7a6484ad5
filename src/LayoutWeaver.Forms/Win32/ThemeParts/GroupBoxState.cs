namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The states of BP_GROUPBOX.</summary>
internal enum GroupBoxState
{
    GBS_NORMAL = 1,
    GBS_DISABLED = 2,
}
