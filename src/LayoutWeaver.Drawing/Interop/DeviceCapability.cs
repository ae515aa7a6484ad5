namespace LayoutWeaver.Drawing.Interop;

/// <summary>The indices of GetDeviceCaps.</summary>
internal enum DeviceCapability
{
    TECHNOLOGY = 2,
    HORZRES = 8,
    VERTRES = 10,
    BITSPIXEL = 12,
    PLANES = 14,
    LOGPIXELSX = 88,
    LOGPIXELSY = 90,
    DESKTOPVERTRES = 117,
    DESKTOPHORZRES = 118,
}
