namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The styles of a progress bar.</summary>
[Flags]
internal enum ProgressStyles
{
    PBS_VERTICAL = 0x4,
    PBS_MARQUEE = 0x8,
}
