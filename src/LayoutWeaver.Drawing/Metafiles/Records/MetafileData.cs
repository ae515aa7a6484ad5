namespace LayoutWeaver.Drawing.Metafiles.Records;

/// <summary>A whole metafile, whose records are known to lie within it. It never changes.</summary>
internal abstract class MetafileData(ReadOnlyMemory<byte> bytes)
{
    public const int SignatureLength = EmfHeader.SignatureOffset + sizeof(int);

    /// <summary>Without the placeable header that a WMF file may have had.</summary>
    public ReadOnlyMemory<byte> Bytes => bytes;

    public abstract MetafileHeader Header { get; }

    /// <summary>The exact bounds, which the header has in whole pixels.</summary>
    public virtual RectangleF Frame => Header.Bounds;

    /// <summary>The records that GDI+ plays and enumerates.</summary>
    public abstract IEnumerable<MetafileRecord> Records();

    public static bool Recognizes(ReadOnlySpan<byte> start) => EmfData.Starts(start) || WmfData.Starts(start);

    public static MetafileData Parse(ReadOnlyMemory<byte> file)
    {
        var data = EmfData.Starts(file.Span) ? EmfData.Read(file) : WmfData.Read(file);
        _ = data.Records().Count();
        return data;
    }
}
