namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>What the colour of a progress bar says.</summary>
internal enum ProgressState
{
    PBST_NORMAL = 1,
    PBST_ERROR = 2,
    PBST_PAUSED = 3,
}
