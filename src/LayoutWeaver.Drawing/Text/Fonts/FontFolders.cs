namespace LayoutWeaver.Drawing.Text.Fonts;

/// <summary>Finds the machine's font files without fontconfig, which a slim container lacks.</summary>
internal static class FontFolders
{
    /// <summary>The environment variable that lists folders or files to use in place of the machine's.</summary>
    public const string Variable = "LAYOUTWEAVER_FONTS";

    private const int MaxDepth = 8;

    private static readonly HashSet<string> Extensions =
        new(StringComparer.OrdinalIgnoreCase) { ".ttf", ".otf", ".ttc", ".otc" };

    public static IReadOnlyList<string> Current => Choose(Environment.GetEnvironmentVariable(Variable));

    /// <summary>The folders to search, given the value of <see cref="Variable"/>.</summary>
    public static IReadOnlyList<string> Choose(string? setting) => string.IsNullOrWhiteSpace(setting)
        ? [.. OfThisSystem().Where(Path.IsPathRooted).Distinct()]
        : [.. Split(setting).Select(Locate)];

    /// <summary>The font files at or under a path, in an order that does not depend on the file system.</summary>
    public static IEnumerable<string> FilesIn(string path)
    {
        if (!Directory.Exists(path))
        {
            return File.Exists(path) ? [path] : [];
        }

        // The depth is limited because links may form a cycle.
        var options = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = MaxDepth };
        return Directory.EnumerateFiles(path, "*", options)
            .Where(file => Extensions.Contains(Path.GetExtension(file)))
            .Order(StringComparer.Ordinal);
    }

    private static string Locate(string entry) =>
        entry == BuiltInFont.Name ? entry : Path.GetFullPath(entry, AppContext.BaseDirectory);

    private static string[] OfThisSystem()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var data = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        if (OperatingSystem.IsWindows())
        {
            var system = Environment.GetFolderPath(Environment.SpecialFolder.Fonts);
            return [system, Path.Combine(data, "Microsoft", "Windows", "Fonts")];
        }

        if (OperatingSystem.IsMacOS())
        {
            return ["/System/Library/Fonts", "/Library/Fonts", Path.Combine(home, "Library/Fonts")];
        }

        var shared = Split(Environment.GetEnvironmentVariable("XDG_DATA_DIRS"));
        string[] roots = ["/usr/share", "/usr/local/share", .. shared, data];
        return [.. roots.Select(root => Path.Combine(root, "fonts")), Path.Combine(home, ".fonts")];
    }

    private static string[] Split(string? paths) =>
        paths?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];
}
