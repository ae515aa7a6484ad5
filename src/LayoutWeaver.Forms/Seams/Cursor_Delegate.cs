using System.Runtime.CompilerServices;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Seams;

internal static class Cursor_Delegate
{
    public static void LoadPicture(Cursor self, object stream, string paramName)
    {
        Adopt(self, PictureFiles.LoadIcon(Data(self)));
        OwnsHandle(self) = true;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_cursorData")]
    private static extern ref byte[] Data(Cursor self);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_freeHandle")]
    private static extern ref bool OwnsHandle(Cursor self);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = ".ctor")]
    private static extern void Adopt(Cursor self, nint handle);
}
