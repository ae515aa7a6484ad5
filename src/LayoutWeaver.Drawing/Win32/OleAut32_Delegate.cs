using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.FlatApi;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>
/// Icon.Save writes an icon that came from a handle through an OLE picture. This is just enough of one.
/// </summary>
internal static unsafe class OleAut32_Delegate
{
    private const int IconType = 3;
    private const int SlotCount = 17;
    private const int SaveAsFileSlot = 15;
    private const int Failed = unchecked((int)0x80004005);
    private const int NoInterface = unchecked((int)0x80004002);

    private static readonly Guid UnknownId = new("00000000-0000-0000-C000-000000000046");
    private static readonly Guid PictureId = new("7BF80980-BF32-101A-8BBB-00AA00300CAB");
    private static readonly nint* Methods = CreateMethods();

    public static int OleCreatePictureIndirect(PictureDescription* description, Guid* id, int ownsHandle, nint* result)
    {
        if (description->Type != IconType || ownsHandle != 0 || *id != PictureId)
        {
            throw new NotSupportedException("OleCreatePictureIndirect can only make a picture for Icon.Save.");
        }

        var picture = (Picture*)NativeMemory.Alloc((nuint)sizeof(Picture));
        *picture = new Picture { Methods = Methods, References = 1, Icon = description->Handle };
        *result = (nint)picture;
        return 0;
    }

    private static nint* CreateMethods()
    {
        var methods = (nint*)RuntimeHelpers.AllocateTypeAssociatedMemory(typeof(Picture), SlotCount * sizeof(nint));
        methods[0] = (nint)(delegate* unmanaged<Picture*, Guid*, Picture**, int>)&QueryInterface;
        methods[1] = (nint)(delegate* unmanaged<Picture*, int>)&AddRef;
        methods[2] = (nint)(delegate* unmanaged<Picture*, int>)&Release;
        methods[SaveAsFileSlot] = (nint)(delegate* unmanaged<Picture*, nint, int, int*, int>)&SaveAsFile;
        return methods;
    }

    [UnmanagedCallersOnly]
    private static int QueryInterface(Picture* self, Guid* id, Picture** result)
    {
        *result = *id == UnknownId || *id == PictureId ? self : null;
        return *result != null && Interlocked.Increment(ref self->References) > 0 ? 0 : NoInterface;
    }

    [UnmanagedCallersOnly]
    private static int AddRef(Picture* self) => Interlocked.Increment(ref self->References);

    [UnmanagedCallersOnly]
    private static int Release(Picture* self)
    {
        var left = Interlocked.Decrement(ref self->References);
        if (left == 0)
        {
            NativeMemory.Free(self);
        }

        return left;
    }

    [UnmanagedCallersOnly]
    private static int SaveAsFile(Picture* self, nint stream, int copiesMemory, int* size) =>
        GdiPlus_Delegate.Run(() =>
        {
            var icon = Icons.Table[self->Icon];
            new ComStream(stream).Write(IconDecoder.InFile(BmpFormat.EncodeIconImage(icon).Written, icon.Size).Written);
        }) == Status.Ok ? 0 : Failed;

    [StructLayout(LayoutKind.Sequential)]
    internal struct PictureDescription
    {
        public int Size;
        public int Type;
        public nint Handle;
    }

    [StructLayout(LayoutKind.Sequential)]
    private struct Picture
    {
        public nint* Methods;
        public int References;
        public nint Icon;
    }
}
