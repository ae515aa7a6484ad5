namespace LayoutWeaver.Drawing.Imaging;

/// <summary>What LockBits lends out: the bitmap's own memory where it can, or else a converted copy.</summary>
internal sealed class BitmapLock : IDisposable
{
    private readonly PixelStore pixels;
    private readonly Rectangle area;
    private readonly LockMode mode;
    private readonly bool isCopy;

    public BitmapLock(PixelStore pixels, Rectangle area, LockMode mode, PixelFormat format, PixelBuffer? callersBuffer)
    {
        (this.pixels, this.area, this.mode) = (pixels, area, mode);
        isCopy = callersBuffer is not null || format != pixels.Format || (long)area.X * format.Depth() % 8 != 0;
        if (isCopy)
        {
            var source = pixels.Readable(area);
            Buffer = callersBuffer ?? PixelBuffer.Allocate(area.Size, format);
            Buffer.InheritPalette(source);
            if (mode.HasFlag(LockMode.Read))
            {
                source.CopyTo(area, Buffer);
            }
        }
        else
        {
            var stored = pixels.Stored(area);
            var address = stored.Address + ((nint)area.Y * stored.Stride) + format.Bytes(area.X);
            Buffer = PixelBuffer.Over(address, stored.Stride, area.Size, format);
        }
    }

    public PixelBuffer Buffer { get; }

    /// <summary>The mode, and whether the memory is a copy.</summary>
    public LockMode State => isCopy && !mode.HasFlag(LockMode.UserInputBuffer) ? mode | LockMode.Allocated : mode;

    public void Commit()
    {
        if (isCopy && mode.HasFlag(LockMode.Write))
        {
            Buffer.CopyTo(Buffer.Bounds, pixels.Stored(area), area.Location);
        }

        // Programs do write through a read-only lock, and on Windows it works when the memory is the bitmap's own.
        if (!isCopy || mode.HasFlag(LockMode.Write))
        {
            pixels.Edited(area);
        }
    }

    public void Dispose() => Buffer.Dispose();
}
