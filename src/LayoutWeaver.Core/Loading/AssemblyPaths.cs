namespace LayoutWeaver.Core.Loading;

/// <summary>Turns what a user names, a file or a folder, into files.</summary>
internal static class AssemblyPaths
{
    /// <summary>A folder's DLLs and EXEs, in a stable order; any other path as it is.</summary>
    public static IEnumerable<string> Expand(string path) => Directory.Exists(path)
        ? Directory.GetFiles(path).Where(HasAssemblyExtension).OrderBy(file => file, StringComparer.Ordinal)
        : [path];

    public static bool HasAssemblyExtension(string path) =>
        path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".exe", StringComparison.OrdinalIgnoreCase);
}
