namespace LayoutWeaver.Drawing.Metafiles.Records;

/// <summary>The first record of an EMF file, without its extensions. Its rectangles include all four edges.</summary>
/// <param name="Type">EMR_HEADER.</param>
/// <param name="Size">Of this record.</param>
/// <param name="Bounds">What was drawn on, in pixels.</param>
/// <param name="Frame">The picture, in hundredths of a millimetre.</param>
/// <param name="Signature">" EMF".</param>
/// <param name="Version">1.0.</param>
/// <param name="Bytes">The size of the file.</param>
/// <param name="Records">How many the file has.</param>
/// <param name="Handles">The size of the table of objects.</param>
/// <param name="DescriptionLength">In characters.</param>
/// <param name="DescriptionOffset">In this record.</param>
/// <param name="PaletteEntries">In the last record.</param>
/// <param name="Device">The size in pixels of the device that the file was recorded for.</param>
/// <param name="Millimeters">That device's real size.</param>
internal readonly record struct EmfHeader(
    EmfRecordType Type,
    int Size,
    EmfHeader.Edges Bounds,
    EmfHeader.Edges Frame,
    int Signature,
    int Version,
    int Bytes,
    int Records,
    int Handles,
    int DescriptionLength,
    int DescriptionOffset,
    int PaletteEntries,
    Size Device,
    Size Millimeters)
{
    public const int Length = 88;
    public const int SignatureOffset = 40;
    public const int ENHMETA_SIGNATURE = 0x464D4520;
    public const int META_FORMAT_ENHANCED = 0x10000;
    public const float FrameUnitsPerInch = 2540;

    internal readonly record struct Edges(int Left, int Top, int Right, int Bottom);
}
