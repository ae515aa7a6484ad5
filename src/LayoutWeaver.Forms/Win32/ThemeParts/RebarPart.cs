namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class REBAR.</summary>
internal enum RebarPart
{
    RP_GRIPPER = 1,
    RP_GRIPPERVERT = 2,
    RP_BAND = 3,
    RP_CHEVRON = 4,
}
