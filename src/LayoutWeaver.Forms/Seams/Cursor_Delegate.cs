using System.Runtime.CompilerServices;
using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Seams;

internal static class Cursor_Delegate
{
    /// <summary>Loads a cursor without OLE. A .cur file is an .ico file of another type, with hot spots.</summary>
    public static void LoadPicture(Cursor self, object stream, string paramName)
    {
        const int TypeOffset = 2, IconType = 1;
        byte[] file = [.. Data(self)];
        if (file.Length > TypeOffset)
        {
            file[TypeOffset] = IconType;
        }

        using var icon = new Icon(new MemoryStream(file));
        Adopt(self, Icons.Copy(icon.Handle));
        OwnsHandle(self) = true;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_cursorData")]
    private static extern ref byte[] Data(Cursor self);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_freeHandle")]
    private static extern ref bool OwnsHandle(Cursor self);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = ".ctor")]
    private static extern void Adopt(Cursor self, nint handle);
}
