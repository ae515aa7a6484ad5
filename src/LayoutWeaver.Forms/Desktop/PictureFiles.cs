using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Desktop;

/// <summary>Loads bitmaps, icons and cursors as handles, without OLE.</summary>
internal static class PictureFiles
{
    /// <summary>A .cur file is an .ico file of another type, whose first entry has a hot spot at this place.</summary>
    private const int TypeOffset = 2, IconType = 1, CursorType = 2, HotSpotOffset = 10;

    /// <summary>Where the first entry has its width and its height, a byte each.</summary>
    private const int SizeOffset = 6;

    /// <summary>Zero for a file that is absent, or no such picture. A size of zero is the picture's own.</summary>
    public static nint Load(string path, ImageKind kind, Size size)
    {
        try
        {
            var file = File.ReadAllBytes(WindowsPath.Resolve(path));
            if (kind != IMAGE_BITMAP)
            {
                return LoadIcon(file, size);
            }

            using var image = Image.FromStream(new MemoryStream(file));
            using var sized = new Bitmap(image, size.IsEmpty ? image.Size : size);
            return sized.GetHbitmap();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return (error is ArgumentException ? ERROR_INVALID_PARAMETER : ERROR_FILE_NOT_FOUND).Fail<nint>();
        }
    }

    /// <summary>Takes the first picture of the file, as OLE does.</summary>
    /// <exception cref="ArgumentException">The bytes are no icon or cursor.</exception>
    public static nint LoadFirstIcon(ReadOnlySpan<byte> file) =>
        LoadIcon(file, file.Length > HotSpotOffset ? new Size(file[SizeOffset], file[SizeOffset + 1]) : default);

    /// <exception cref="ArgumentException">The bytes are no icon or cursor.</exception>
    public static nint LoadIcon(ReadOnlySpan<byte> file, Size size = default)
    {
        byte[] asIcon = [.. file];
        Point? hotSpot = null;
        if (file.Length >= HotSpotOffset + sizeof(int) && file[TypeOffset] == CursorType)
        {
            var spot = MemoryMarshal.Cast<byte, ushort>(file[HotSpotOffset..]);
            (asIcon[TypeOffset], hotSpot) = (IconType, new Point(spot[0], spot[1]));
        }

        using var icon = new Icon(new MemoryStream(asIcon), size);
        var copy = Icons.Copy(icon.Handle, size);
        Icons.SetHotSpot(Icons.Table[copy], hotSpot);
        return copy;
    }
}
