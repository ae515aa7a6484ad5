namespace LayoutWeaver.Drawing.Printing;

/// <summary>The questions of DeviceCapabilities.</summary>
internal enum PrinterCapability : short
{
    DC_FIELDS = 1,
    DC_PAPERS = 2,
    DC_PAPERSIZE = 3,
    DC_BINS = 6,
    DC_DUPLEX = 7,
    DC_SIZE = 8,
    DC_EXTRA = 9,
    DC_BINNAMES = 12,
    DC_ENUMRESOLUTIONS = 13,
    DC_PAPERNAMES = 16,
    DC_ORIENTATION = 17,
    DC_COPIES = 18,
    DC_COLLATE = 22,
    DC_STAPLE = 30,
    DC_COLORDEVICE = 32,
}
