namespace LayoutWeaver.Drawing.Interop;

/// <summary>A borrowed COM IStream. If the stream behind it fails, the status is Win32Error.</summary>
internal sealed unsafe class ComStream(nint stream) : Stream
{
    private const int AddRefSlot = 1;
    private const int ReleaseSlot = 2;
    private const int ReadSlot = 3;
    private const int WriteSlot = 4;
    private const int SeekSlot = 5;

    private bool isRetained;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => true;

    public override long Length
    {
        get
        {
            var (position, end) = (Position, Seek(0, SeekOrigin.End));
            Position = position;
            return end;
        }
    }

    public override long Position
    {
        get => Seek(0, SeekOrigin.Current);
        set => Seek(value, SeekOrigin.Begin);
    }

    /// <summary>A stream that can be used after the call that passed it, until it is disposed.</summary>
    public static ComStream Retain(nint stream)
    {
        var retained = new ComStream(stream);
        retained.CountReference(AddRefSlot);
        retained.isRetained = true;
        return retained;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer) => Transfer(ReadSlot, buffer);

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer) =>
        Require.That(Transfer(WriteSlot, buffer) == buffer.Length, Status.Win32Error);

    public override long Seek(long offset, SeekOrigin origin)
    {
        long position;
        var seek = (delegate* unmanaged<nint, long, SeekOrigin, long*, int>)Method(SeekSlot);
        Check(seek(stream, offset, origin, &position));
        return position;
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Flush()
    {
    }

    protected override void Dispose(bool disposing)
    {
        if (isRetained)
        {
            isRetained = false;
            CountReference(ReleaseSlot);
        }

        base.Dispose(disposing);
    }

    private static void Check(int result) => Require.That(result >= 0, Status.Win32Error);

    private void CountReference(int slot) => ((delegate* unmanaged<nint, uint>)Method(slot))(stream);

    private nint Method(int slot)
    {
        Require.That(stream != 0);
        return (*(nint**)stream)[slot];
    }

    private int Transfer(int slot, ReadOnlySpan<byte> buffer)
    {
        var count = 0;
        fixed (byte* first = buffer)
        {
            if (first != null)
            {
                var transfer = (delegate* unmanaged<nint, byte*, int, int*, int>)Method(slot);
                Check(transfer(stream, first, buffer.Length, &count));
            }
        }

        return count;
    }
}
