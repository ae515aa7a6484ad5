using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Codecs;

namespace LayoutWeaver.Drawing.Metafiles.Records;

/// <summary>Writes fields as <see cref="RecordReader"/> reads them.</summary>
internal static class RecordWriting
{
    public static ByteWriter Put<T>(this ByteWriter writer, params ReadOnlySpan<T> values)
        where T : unmanaged => writer.Bytes(MemoryMarshal.AsBytes(values));

    public static ByteWriter Sized(this ByteWriter writer, ByteWriter part) =>
        writer.Int32(part.Length).Bytes(part.Written);

    /// <summary>Pads to a multiple of four bytes.</summary>
    public static ByteWriter Aligned(this ByteWriter writer) => writer.Zeros(-writer.Length & 3);
}
