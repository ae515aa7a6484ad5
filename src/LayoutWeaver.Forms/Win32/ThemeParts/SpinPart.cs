namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The parts of the theme class SPIN.</summary>
internal enum SpinPart
{
    SPNP_UP = 1,
    SPNP_DOWN = 2,
    SPNP_UPHORZ = 3,
    SPNP_DOWNHORZ = 4,
}
