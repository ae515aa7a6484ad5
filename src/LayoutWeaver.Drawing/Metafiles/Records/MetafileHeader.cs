using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace LayoutWeaver.Drawing.Metafiles.Records;

/// <summary>GDI+'s MetafileHeader.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct MetafileHeader
{
    /// <summary>The flag of an EMF+ file that was recorded for a screen, and not for a printer.</summary>
    public const int VideoDisplay = 1;

    public MetafileType Type;
    public int Size;
    public int Version;
    public int PlusFlags;
    public SizeF Dpi;

    /// <summary>In the pixels of the device that the file was recorded for.</summary>
    public Rectangle Bounds;

    /// <summary>The start of the file: a METAHEADER or an ENHMETAHEADER3.</summary>
    public FileStart Original;
    public int PlusHeaderSize;
    public Size LogicalDpi;

    public readonly bool IsWmf => Type < MetafileType.Emf;

    public readonly bool IsPlus => Type > MetafileType.Emf;

    [InlineArray(EmfHeader.Length)]
    internal struct FileStart
    {
        private byte first;
    }
}
