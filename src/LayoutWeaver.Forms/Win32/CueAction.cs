namespace LayoutWeaver.Forms.Win32;

/// <summary>What WM_CHANGEUISTATE and WM_UPDATEUISTATE do.</summary>
internal enum CueAction
{
    UIS_SET = 1,
    UIS_CLEAR = 2,
}
