namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>The bits in the header of an EMF+ record. The low byte is mostly the index of an object.</summary>
internal static class PlusFlags
{
    /// <summary>The brush is a colour, and not an index.</summary>
    public const int SolidColor = 0x8000;

    /// <summary>An object goes on in the next record.</summary>
    public const int Continued = 0x8000;

    /// <summary>Coordinates are 16-bit integers.</summary>
    public const int Compressed = 0x4000;

    public const int Appends = 0x2000;
    public const int Closed = 0x2000;
    public const int Winding = 0x2000;

    /// <summary>A path's point types come in runs.</summary>
    public const int RunLengths = 0x1000;

    /// <summary>Each point is a step from the one before.</summary>
    public const int Relative = 0x0800;

    public static bool Has(this int flags, int flag) => (flags & flag) != 0;

    public static int LowByte(this int flags) => flags & 0xFF;

    /// <summary>The type of an object, or the mode of a clip.</summary>
    public static int HighBits(this int flags) => (flags >> 8) & 0x7F;
}
