using LayoutWeaver.Core.Loading;
using LayoutWeaver.Tasks.Caching;
using Microsoft.Build.Framework;

namespace LayoutWeaver.Tasks.References;

/// <summary>Sorts what MSBuild resolved into the framework, and the libraries with the files that really run.</summary>
internal sealed class ProjectReferences
{
    /// <param name="compile">What the compiler gets: for some packages, reference assemblies.</param>
    /// <param name="runtime">What the program runs with.</param>
    public ProjectReferences(IReadOnlyList<ITaskItem> compile, IEnumerable<ITaskItem> runtime)
    {
        var implementations = runtime.Where(IsManagedAssembly).ToList();
        var implemented = new HashSet<string>(implementations.Select(NameOf), StringComparer.OrdinalIgnoreCase);
        var compileOnly = compile.Where(item => !implemented.Contains(NameOf(item))).ToList();
        Framework = [.. compileOnly.Where(IsFramework).Select(PathOf)];
        Libraries =
        [
            .. implementations.Concat(compileOnly.Where(item => !IsFramework(item)))
                .Where(item => File.Exists(PathOf(item)))
                .GroupBy(NameOf, StringComparer.OrdinalIgnoreCase)
                .OrderBy(files => files.Key, StringComparer.OrdinalIgnoreCase)
                .Select(files => new Library(files.Key, [.. files.Select(ToFile).Distinct()])),
        ];
        ReferenceAssemblies = FileSwaps.From(
            from item in compile
            let referenceAssembly = item.GetMetadata("ReferenceAssembly")
            where IsProject(item) && File.Exists(referenceAssembly)
            select new[] { PathOf(item), referenceAssembly });
    }

    public IReadOnlyList<Library> Libraries { get; }

    public IReadOnlyList<string> Framework { get; }

    /// <summary>The reference assembly for each project's output that has one.</summary>
    public FileSwaps ReferenceAssemblies { get; }

    public static string PathOf(ITaskItem item) => Path.GetFullPath(item.ItemSpec);

    public static string NameOf(ITaskItem item) => Path.GetFileNameWithoutExtension(item.ItemSpec);

    public static bool IsProject(ITaskItem item) => item.GetMetadata("ReferenceSourceTarget") == "ProjectReference";

    public static bool IsFramework(ITaskItem item) =>
        item.GetMetadata("FrameworkReferenceName").Length > 0
        || item.GetMetadata("FrameworkFile").Equals("true", StringComparison.OrdinalIgnoreCase)
        || item.GetMetadata("NuGetPackageId") == "NETStandard.Library"
        || item.GetMetadata("ResolvedFrom").StartsWith("ImplicitlyExpand", StringComparison.Ordinal);

    private static bool IsManagedAssembly(ITaskItem item) =>
        Path.GetExtension(item.ItemSpec).ToUpperInvariant() is ".DLL" or ".EXE"
        && item.GetMetadata("AssetType") is "" or "runtime"
        && !NameOf(item).EndsWith(".resources", StringComparison.OrdinalIgnoreCase);

    private static RuntimeFile ToFile(ITaskItem item) => new(PathOf(item), item.GetMetadata("RuntimeIdentifier"));
}
