namespace LayoutWeaver.Drawing.Interop;

/// <summary>What GetDeviceCaps answers for TECHNOLOGY.</summary>
internal enum DeviceTechnology
{
    DT_RASDISPLAY = 1,
    DT_RASPRINTER = 2,
}
