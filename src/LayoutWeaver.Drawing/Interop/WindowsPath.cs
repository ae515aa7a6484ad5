namespace LayoutWeaver.Drawing.Interop;

/// <summary>Finds files by the paths that work on Windows: with backslashes, and in any letter case.</summary>
internal static class WindowsPath
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0 };

    /// <summary>The path as this system spells it. One that exists as it is, or in no spelling, is unchanged.</summary>
    public static string Resolve(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0') || Path.Exists(path))
        {
            return path;
        }

        return Find(Path.GetFullPath(path.Replace('\\', Path.DirectorySeparatorChar))).FirstOrDefault() ?? path;
    }

    /// <summary>The same for a file that may not exist yet, but whose folder does.</summary>
    public static string ResolveNew(string path)
    {
        var found = Resolve(path);
        var cut = found.LastIndexOfAny(['\\', '/']);
        return cut > 0 && !Path.Exists(found) && Resolve(found[..cut]) is var folder && Directory.Exists(folder)
            ? Path.Combine(folder, found[(cut + 1)..])
            : found;
    }

    // Folders that differ only in case are one folder on Windows, so each of them is searched.
    private static IEnumerable<string> Find(string path)
    {
        if (Path.Exists(path))
        {
            yield return path;
        }

        var name = Path.GetFileName(path);
        var folders = Path.GetDirectoryName(path) is { } parent ? Find(parent).Where(Directory.Exists) : [];
        foreach (var folder in folders)
        {
            var entries = Directory.EnumerateFileSystemEntries(folder, "*", Everything)
                .Where(entry => name.Equals(Path.GetFileName(entry), StringComparison.OrdinalIgnoreCase));
            foreach (var entry in entries.Except([path]).Order(StringComparer.Ordinal))
            {
                yield return entry;
            }
        }
    }
}
