using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Rendering;
using static LayoutWeaver.Drawing.Interop.ShellIcon;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>The icons that a file holds: an icon file, a program, or the shell's library of stock icons.</summary>
internal static class FileIcons
{
    public const string ShellLibrary = "shell32.dll";

    /// <summary>Programs that every Windows has. Each stands here with the stock icon of an application.</summary>
    private static readonly string[] SystemPrograms =
        ["calc", "cmd", "control", "explorer", "mmc", "mspaint", "notepad", "regedit", "taskmgr", "write"];

    /// <summary>Null if the file cannot be read. One that is damaged, or of another kind, holds none.</summary>
    public static List<Entry>? In(string path)
    {
        try
        {
            using var file = File.OpenRead(WindowsPath.Resolve(path));
            return (file.ReadByte(), file.ReadByte(), file.ReadByte()) switch
            {
                (0, 0, 1) => InIconFile(File.ReadAllBytes(file.Name)),
                ('M', 'Z', _) => InProgram(File.ReadAllBytes(file.Name)),
                _ => [],
            };
        }
        catch (StatusException)
        {
            return [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return InSystem(path[(path.LastIndexOfAny(['\\', '/']) + 1)..]);
        }
    }

    /// <summary>A new handle, or zero. An index counts icons, and a negative one is a resource's identifier.</summary>
    public static nint Extract(this List<Entry> icons, int index, int side)
    {
        var icon = index < 0 ? icons.Find(each => each.Id == -index) : icons.ElementAtOrDefault(index);
        try
        {
            return icon is null ? 0 : Icons.Table.Add(icon.AtSide(side));
        }
        catch (StatusException)
        {
            return 0;
        }
    }

    /// <summary>A new handle to what a file manager would show for the path.</summary>
    public static nint Associated(string path, int index, int side)
    {
        if (In(path)?.Extract(index, side) is { } own and not 0)
        {
            return own;
        }

        var kind = KindOf(path, Directory.Exists(WindowsPath.Resolve(path)));
        return Icons.Table.Add(StockIcons.Draw(kind, side));
    }

    public static ShellIcon KindOf(string path, bool isFolder) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        _ when isFolder => SIID_FOLDER,
        ".EXE" => SIID_APPLICATION,
        ".ZIP" => SIID_ZIPFILE,
        "" => SIID_DOCNOASSOC,
        _ => SIID_DOCASSOC,
    };

    private static List<Entry>? InSystem(string name) =>
        name.Equals(ShellLibrary, StringComparison.OrdinalIgnoreCase) ? InShell()
        : SystemPrograms.Any(program => name.Equals($"{program}.exe", StringComparison.OrdinalIgnoreCase))
            ? [new(1, side => StockIcons.Draw(SIID_APPLICATION, side))]
            : null;

    private static List<Entry> InShell() =>
    [
        .. Enumerable.Range(0, (int)SIID_MAX_ICONS)
            .Select(index => new Entry(index + 1, side => StockIcons.Draw((ShellIcon)index, side))),
    ];

    private static List<Entry> InIconFile(byte[] file)
    {
        var pictures = IconEntry.ReadAll(file);
        return [new(1, side => Scaled(IconEntry.Nearest(pictures, side).In(file), side))];
    }

    private static List<Entry> InProgram(byte[] program)
    {
        var images = ProgramResources.Read(program, ProgramResources.RT_ICON);
        var groups = ProgramResources.Read(program, ProgramResources.RT_GROUP_ICON);
        return groups.ConvertAll(group => new Entry(group.Id, side =>
        {
            var picture = IconEntry.Nearest(IconEntry.ReadAll(group.Data.Span, isResource: true), side);
            return Scaled(images.Find(image => image.Id == picture.Place).Data.Span, side);
        }));
    }

    private static GpBitmap Scaled(ReadOnlySpan<byte> image, int side)
    {
        using var picture = IconDecoder.Decode(image);
        using var scaled = picture.Size == new Size(side, side) ? null : picture.Thumbnail(new Size(side, side));
        return (scaled ?? picture).Clone(new Rectangle(0, 0, side, side), PixelFormat.Argb32);
    }

    public sealed record Entry(int Id, Func<int, GpBitmap> AtSide);
}
