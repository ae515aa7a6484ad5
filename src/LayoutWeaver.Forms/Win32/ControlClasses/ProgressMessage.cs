namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a progress bar.</summary>
internal enum ProgressMessage
{
    PBM_SETPOS = 0x402,
    PBM_SETRANGE32 = 0x406,
    PBM_GETPOS = 0x408,
}
