using LayoutWeaver.Core.Loading;

namespace LayoutWeaver.Tool.Inputs;

/// <summary>
/// Where the references of some inputs are: given with <c>-r</c>, beside an input, or in its packages.
/// </summary>
internal static class References
{
    /// <summary>Where two files have one name, the first is meant.</summary>
    public static IReadOnlyList<string> Find(IReadOnlyList<AssemblyFile> inputs, IEnumerable<string> given)
    {
        var named = InputFiles.ReadReferences(given).Select(file => file.FullPath);
        var beside = inputs.Select(input => input.Folder).Distinct().SelectMany(AssemblyPaths.Expand);

        // Foo.exe is often only the native launcher of Foo.dll.
        return
        [
            .. named,
            .. beside.OrderBy(path => path.EndsWith(".exe", StringComparison.OrdinalIgnoreCase)),
            .. inputs.SelectMany(input => DepsFile.Assemblies(input.FullPath)),
        ];
    }
}
