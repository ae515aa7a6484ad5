using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Metafiles.Records;
using static LayoutWeaver.Drawing.Metafiles.Records.EmfRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Recording;

/// <summary>Collects the records of an EMF file, and puts a header before them once the size is known.</summary>
internal sealed class EmfWriter
{
    /// <summary>Index zero is reserved, and a record never needs more than one object.</summary>
    public const int ObjectIndex = 1;

    /// <summary>
    /// The fields that follow the header in later versions: no pixel format, and the size in micrometres.
    /// </summary>
    private const int ExtensionsSize = 20;

    // A device 20 inches square, as that is a whole number of millimetres.
    private const int DeviceInches = 20, DeviceMillimeters = 508;

    private readonly ByteWriter records = new();
    private int count;

    public void Add(EmfRecordType type, ByteWriter fields)
    {
        records.Put(type).Int32(EmfData.RecordHeaderSize + fields.Aligned().Length).Bytes(fields.Written);
        count++;
    }

    public void Add(EmfRecordType type, params ReadOnlySpan<int> fields) => Add(type, new ByteWriter().Put(fields));

    /// <summary>The frame is in pixels.</summary>
    public byte[] Finish(RectangleF frame, SizeF dpi, string description)
    {
        const int EofSize = 20, NoPaletteOffset = 16;
        Add(EMR_EOF, 0, NoPaletteOffset, EofSize);
        var text = description.Length == 0 ? "" : description + "\0\0";
        var extensions = new ByteWriter().Put(0, 0, 0, DeviceMillimeters * 1000, DeviceMillimeters * 1000)
            .Put(text.AsSpan()).Aligned();
        var size = EmfHeader.Length + extensions.Length;
        var header = new EmfHeader(
            EMR_HEADER,
            size,
            Edges(frame, 1, 1),
            Edges(frame, EmfHeader.FrameUnitsPerInch / dpi.Width, EmfHeader.FrameUnitsPerInch / dpi.Height),
            EmfHeader.ENHMETA_SIGNATURE,
            EmfHeader.META_FORMAT_ENHANCED,
            size + records.Length,
            count + 1,
            Handles: ObjectIndex + 1,
            text.Length,
            text.Length == 0 ? 0 : EmfHeader.Length + ExtensionsSize,
            PaletteEntries: 0,
            Size.Round(dpi * DeviceInches),
            new Size(DeviceMillimeters, DeviceMillimeters));
        return new ByteWriter().Put(header).Bytes(extensions.Written).Bytes(records.Written).Written.ToArray();
    }

    public static EmfHeader.Edges Edges(RectangleF pixels, float x, float y) => new(
        (int)MathF.Round(pixels.Left * x), (int)MathF.Round(pixels.Top * y),
        (int)MathF.Round((pixels.Right - 1) * x), (int)MathF.Round((pixels.Bottom - 1) * y));
}
