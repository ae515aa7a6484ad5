namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class STATUS.</summary>
internal enum StatusPart
{
    SP_PANE = 1,
    SP_GRIPPERPANE = 2,
    SP_GRIPPER = 3,
}
