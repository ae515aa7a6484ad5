using System.Runtime.CompilerServices;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Seams;

internal static class Cursor_Delegate
{
    public static void LoadPicture(Cursor self, object stream, string paramName)
    {
        try
        {
            Adopt(self, PictureFiles.LoadFirstIcon(Data(self)));
            OwnsHandle(self) = true;
        }
        catch (ArgumentException error)
        {
            throw new ArgumentException("The data is not a cursor or an icon.", paramName, error);
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_cursorData")]
    private static extern ref byte[] Data(Cursor self);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_freeHandle")]
    private static extern ref bool OwnsHandle(Cursor self);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = ".ctor")]
    private static extern void Adopt(Cursor self, nint handle);
}
