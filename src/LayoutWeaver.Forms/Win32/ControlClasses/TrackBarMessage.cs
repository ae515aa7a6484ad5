namespace LayoutWeaver.Forms.Win32.ControlClasses;

/// <summary>The messages of a slider.</summary>
internal enum TrackBarMessage
{
    TBM_GETPOS = 0x400,
    TBM_SETPOS = 0x405,
    TBM_SETRANGEMIN = 0x407,
    TBM_SETRANGEMAX = 0x408,
    TBM_SETTICFREQ = 0x414,
}
