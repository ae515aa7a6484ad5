using System.Text.Json;
using LayoutWeaver.Core.Loading;
using Microsoft.Extensions.DependencyModel;

namespace LayoutWeaver.Tool.Inputs;

/// <summary>
/// The packages that an assembly's <c>.deps.json</c> lists. The build of a class library leaves them in the NuGet
/// folder, and does not copy them beside it.
/// </summary>
internal static class DepsFile
{
    private static string PackagesFolder =>
        Environment.GetEnvironmentVariable("NUGET_PACKAGES") is { Length: > 0 } folder
            ? folder
            : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".nuget", "packages");

    public static IReadOnlyList<string> Assemblies(string assemblyPath) =>
        Assets(assemblyPath, library => library.RuntimeAssemblyGroups);

    public static IReadOnlyList<string> NativeLibraries(string assemblyPath) =>
        Assets(assemblyPath, library => library.NativeLibraryGroups);

    private static List<string> Assets(string assemblyPath, Func<RuntimeLibrary, IEnumerable<RuntimeAssetGroup>> kind)
    {
        var path = Path.ChangeExtension(assemblyPath, ".deps.json");
        return
        [
            .. from library in Read(path)
            where !string.IsNullOrEmpty(library.Path)
            from assets in RuntimeAssets.For(ThisMachine.Runtime, kind(library), assets => assets.Runtime ?? "")
            from asset in assets.AssetPaths
            from folder in new[] { Path.GetDirectoryName(path)!, Path.Combine(PackagesFolder, library.Path!) }
            let file = Path.Combine(folder, asset)
            where File.Exists(file)
            select Path.GetFullPath(file),
        ];
    }

    private static IReadOnlyList<RuntimeLibrary> Read(string path)
    {
        try
        {
            using var file = File.Exists(path) ? File.OpenRead(path) : null;
            using var reader = new DependencyContextJsonReader();
            return file is null ? [] : reader.Read(file).RuntimeLibraries;
        }
        catch (Exception exception) when (IsMalformed(exception) || FileFaults.IsAccess(exception))
        {
            // It only adds places to look in. What is then not found is reported as that.
            return [];
        }
    }

    private static bool IsMalformed(Exception exception) =>
        exception is JsonException or FormatException or InvalidOperationException or ArgumentException;
}
