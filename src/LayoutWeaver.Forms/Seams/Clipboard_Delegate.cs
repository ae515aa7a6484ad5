using System.Collections.Specialized;
using LayoutWeaver.Forms.Machine;

namespace LayoutWeaver.Forms.Seams;

/// <summary>A clipboard without OLE.</summary>
internal static class Clipboard_Delegate
{
    public static IDataObject GetDataObject() => ThreadClipboard.Current.Content;

    public static void SetDataObject(object data, bool copy, int retryTimes, int retryDelay)
    {
        ArgumentNullException.ThrowIfNull(data);
        ArgumentOutOfRangeException.ThrowIfNegative(retryTimes);
        ArgumentOutOfRangeException.ThrowIfNegative(retryDelay);
        ThreadClipboard.Current.Set(data as IDataObject ?? new DataObject(data), copy || data is string);
    }

    public static void SetFileDropList(StringCollection filePaths)
    {
        ArgumentNullException.ThrowIfNull(filePaths);
        string[] paths = [.. filePaths.Cast<string>()];
        if (paths.Length == 0
            || paths.Any(path => string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal)))
        {
            throw new ArgumentException("The list must have a path, and no entry that is not one.", nameof(filePaths));
        }

        ThreadClipboard.Current.Set(new DataObject(DataFormats.FileDrop, paths), isCopy: true);
    }

    public static void Clear() => ThreadClipboard.Current.Set(new DataObject(), isCopy: false);
}
