namespace LayoutWeaver.Forms.Win32;

/// <summary>The attributes of DwmGetWindowAttribute.</summary>
internal enum WindowAttribute
{
    DWMWA_CAPTION_BUTTON_BOUNDS = 5,
    DWMWA_EXTENDED_FRAME_BOUNDS = 9,
}
