using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>A TIFF file that grows by a page at a time, and is whole after each. It owns the stream.</summary>
internal sealed class TiffAppender(Stream stream) : IDisposable
{
    private long start;
    private int length;
    private int lastLink;

    /// <summary>Writes a file of one page.</summary>
    public void Start(ReadOnlySpan<byte> file)
    {
        start = stream.Position;
        stream.Write(file);
        (length, lastLink) = (file.Length, TiffDirectory.LinkOf(file, TiffDirectory.First(file)));
    }

    public void Add(GpBitmap bitmap, EncoderOptions options)
    {
        var page = TiffEncoder.EncodePage(bitmap, options, length, out var directory).Written;
        WriteAt(length, page);
        WriteAt(lastLink, new ByteWriter().Int32(directory).Written);
        lastLink = length + TiffDirectory.LinkOf(page, directory - length, bigEndian: false);
        length += page.Length;
        stream.Position = start + length;
    }

    public void Dispose() => stream.Dispose();

    private void WriteAt(int offset, ReadOnlySpan<byte> bytes)
    {
        stream.Position = start + offset;
        stream.Write(bytes);
    }
}
