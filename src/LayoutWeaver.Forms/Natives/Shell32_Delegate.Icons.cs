using System.Collections.Concurrent;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.ImageLists;
using Shared = LayoutWeaver.Drawing.Win32.Shell32_Delegate;

namespace LayoutWeaver.Forms.Natives;

internal static unsafe partial class Shell32_Delegate
{
    private const int MAX_PATH = 260;
    private const int LongestTypeName = 80, ExtraLargeSide = 48, JumboSide = 256;

    private static readonly ConcurrentDictionary<int, GdiImageList> SystemImageLists = new();

    public static HResult SHGetStockIconInfo(StockIconId id, int flags, ref StockIconInfo info)
    {
        fixed (StockIconInfo* whole = &info)
        {
            return (HResult)Shared.SHGetStockIconInfo(
                (ShellIcon)id, (ShellIconOptions)flags, (Shared.StockIconInfo*)whole);
        }
    }

    public static int SHDefExtractIconW(char* path, int index, int flags, nint* large, nint* small, int sides) =>
        Shared.SHDefExtractIconW(path, index, flags, large, small, sides);

    public static int SHDefExtractIconA(nint path, int index, int flags, nint* large, nint* small, int sides) =>
        Ansi.Widen(path, wide => SHDefExtractIconW((char*)wide, index, flags, large, small, sides));

    public static int ExtractIconExW(char* path, int index, nint* large, nint* small, int count) =>
        Shared.ExtractIconExW(path, index, large, small, count);

    public static int ExtractIconExA(nint path, int index, nint* large, nint* small, int count) =>
        Ansi.Widen(path, wide => ExtractIconExW((char*)wide, index, large, small, count));

    public static nint ExtractAssociatedIconW(nint module, char* path, ushort* index) =>
        Shared.ExtractAssociatedIconW(module, path, index);

    public static nint ExtractAssociatedIconA(nint module, nint path, ushort* index) =>
        Ansi.Widen(path, wide => ExtractAssociatedIconW(module, (char*)wide, index));

    public static nint ExtractIconW(nint module, char* path, int index)
    {
        nint icon = 0;
        var count = ExtractIconExW(path, index, index == -1 ? null : &icon, null, 1);
        return index == -1 ? count : icon;
    }

    public static nint ExtractIconA(nint module, nint path, int index) =>
        Ansi.Widen(path, wide => ExtractIconW(module, (char*)wide, index));

    /// <summary>The result serves as the handle of an image list, but not as a COM object.</summary>
    public static HResult SHGetImageList(int kind, nint interfaceId, nint* list)
    {
        int[] sides = [StockIcons.LargeSide, StockIcons.SmallSide, ExtraLargeSide, StockIcons.SmallSide, JumboSide];
        *list = sides.ElementAtOrDefault(kind) is > 0 and var side
            ? SystemImageLists.GetOrAdd(side, SystemImageList).Handle
            : 0;
        return *list == 0 ? E_INVALIDARG : S_OK;
    }

    /// <summary>SHGetImageList, which Windows XP exported by its number alone.</summary>
    public static HResult _727(int kind, nint interfaceId, nint* list) => SHGetImageList(kind, interfaceId, list);

    public static nint SHGetFileInfoW(char* path, int attributes, nint info, int size, FileInfoOptions options) =>
        DescribeFile(new string(path), attributes, info, size, options, sizeof(char), Memory.WriteText);

    public static nint SHGetFileInfoA(nint path, int attributes, nint info, int size, FileInfoOptions options) =>
        DescribeFile(Ansi.Read(path) ?? "", attributes, info, size, options, sizeof(byte), Ansi.Write);

    private static nint DescribeFile(
        string path, int attributes, nint info, int size, FileInfoOptions options, int unit,
        Func<nint, int, string, int> write)
    {
        if ((options & (SHGFI_PIDL | SHGFI_EXETYPE | SHGFI_ATTRIBUTES)) != 0)
        {
            throw new NotSupportedException("SHGetFileInfo gives only the icon and names of a path.");
        }

        var found = WindowsPath.Resolve(path);
        var isPretended = options.HasFlag(SHGFI_USEFILEATTRIBUTES);
        if (!isPretended && !Path.Exists(found))
        {
            return 0;
        }

        var isFolder = isPretended
            ? ((FileAttributes)attributes).HasFlag(FileAttributes.Directory)
            : Directory.Exists(found);
        var kind = FileIcons.KindOf(path, isFolder);
        var side = options.HasFlag(SHGFI_SMALLICON) ? StockIcons.SmallSide : StockIcons.LargeSide;
        var icon = options.HasFlag(SHGFI_ICON) ? Icons.Table.Add(StockIcons.Draw(kind, side)) : 0;
        Memory.WriteSized(info, size, new FileInfoStart(icon, (int)kind, 0));

        // Callers often give the size of the structure's start alone.
        var (name, type) = (sizeof(FileInfoStart), sizeof(FileInfoStart) + (MAX_PATH * unit));
        write(
            info + name,
            Math.Min(MAX_PATH, (size - name) / unit),
            Path.GetFileName(path.Replace('\\', '/').TrimEnd('/')));
        write(
            info + type,
            Math.Min(LongestTypeName, (size - type) / unit),
            isFolder ? "File folder" : $"{Path.GetExtension(path).TrimStart('.').ToUpperInvariant()} File".TrimStart());
        return options.HasFlag(SHGFI_SYSICONINDEX) ? SystemImageLists.GetOrAdd(side, SystemImageList).Handle : 1;
    }

    /// <summary>An icon's place in it is its number as a stock icon.</summary>
    private static GdiImageList SystemImageList(int side)
    {
        var list = new GdiImageList(new Size(side, side));
        for (ShellIcon kind = 0; kind < ShellIcon.SIID_MAX_ICONS; kind++)
        {
            using var icon = StockIcons.Draw(kind, side);
            list.AddStrip(icon.Pixels.Surface);
        }

        return list;
    }

    /// <summary>The start of SHSTOCKICONINFO.</summary>
    internal record struct StockIconInfo(int Size, nint Icon);

    /// <summary>The start of SHFILEINFO.</summary>
    private readonly record struct FileInfoStart(nint Icon, int Index, int Attributes);
}
