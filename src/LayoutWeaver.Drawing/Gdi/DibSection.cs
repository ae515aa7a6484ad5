using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>A bitmap whose bits the program reads and writes itself.</summary>
internal sealed unsafe class DibSection : GdiBitmap
{
    private void* ownBits;

    public DibSection(Dib layout)
        : base(layout.Size)
    {
        Layout = layout;
        if (layout is not { Format: PixelFormat.PArgb32, IsTopDown: true })
        {
            ownBits = NativeMemory.AllocZeroed((nuint)layout.Size.Height, (nuint)layout.Stride);
            Section = layout.Over((nint)ownBits);
        }
    }

    public Dib Layout { get; }

    public nint Bits => Section is null ? Pixels.GetPixels() : (nint)ownBits;

    public override void Dispose()
    {
        base.Dispose();
        Section = null;
        NativeMemory.Free(ownBits);
        ownBits = null;
    }
}
