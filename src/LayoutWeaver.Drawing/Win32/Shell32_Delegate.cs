using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Gdi.StockIcons;
using static LayoutWeaver.Drawing.Interop.ShellIconOptions;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>Stands in for the part of shell32.dll that gives icons.</summary>
internal static unsafe class Shell32_Delegate
{
    private const int MAX_PATH = 260;
    private const int S_OK = 0;
    private const int S_FALSE = 1;
    private const int E_FAIL = unchecked((int)0x80004005);
    private const int E_INVALIDARG = unchecked((int)0x80070057);

    public static int SHGetStockIconInfo(ShellIcon id, ShellIconOptions options, StockIconInfo* info)
    {
        if (id is < 0 or >= ShellIcon.SIID_MAX_ICONS || info->Size != sizeof(StockIconInfo))
        {
            return E_INVALIDARG;
        }

        var side = options.HasFlag(SHGSI_SMALLICON) ? SmallSide : LargeSide;
        info->Icon = options.HasFlag(SHGSI_ICON) ? Icons.Table.Add(Draw(id, side, options)) : 0;
        info->ImageIndex = info->IconIndex = (int)id;
        Memory.WriteText((nint)info->Path, MAX_PATH, FileIcons.ShellLibrary);
        return S_OK;
    }

    public static int SHDefExtractIconW(char* path, int index, int flags, nint* large, nint* small, int sides)
    {
        if (FileIcons.In(new string(path)) is not { } icons)
        {
            return E_FAIL;
        }

        var found = Extract(icons, index, (ushort)sides is > 0 and var largeSide ? largeSide : LargeSide, large)
            | Extract(icons, index, sides >>> 16 is > 0 and var smallSide ? smallSide : SmallSide, small);
        return found ? S_OK : S_FALSE;
    }

    /// <summary>Returns how many icons it made or, for an index of -1 and no arrays, how many there are.</summary>
    public static int ExtractIconExW(char* path, int index, nint* large, nint* small, int count)
    {
        var icons = FileIcons.In(new string(path)) ?? [];
        if (large == null && small == null)
        {
            return index == -1 ? icons.Count : 0;
        }

        var extracted = 0;
        for (var i = 0; i < Math.Min(count, icons.Count); i++)
        {
            extracted += Extract(icons, index + i, LargeSide, large == null ? null : large + i) ? 1 : 0;
            extracted += Extract(icons, index + i, SmallSide, small == null ? null : small + i) ? 1 : 0;
        }

        return extracted;
    }

    public static nint ExtractAssociatedIconW(nint module, char* path, ushort* index) =>
        FileIcons.Associated(new string(path), *index, LargeSide);

    private static bool Extract(List<FileIcons.Entry> icons, int index, int side, nint* handle) =>
        handle != null && (*handle = icons.Extract(index, side)) != 0;

    [StructLayout(LayoutKind.Sequential, CharSet = CharSet.Unicode)]
    internal struct StockIconInfo
    {
        public int Size;
        public nint Icon;
        public int ImageIndex;
        public int IconIndex;
        public fixed char Path[MAX_PATH];
    }
}
