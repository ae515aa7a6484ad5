using System.Globalization;
using System.Text.RegularExpressions;

namespace LayoutWeaver.Core.Loading;

/// <summary>One of a library's files.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Runtime">Its runtime identifier; empty when it serves every system.</param>
internal sealed record RuntimeFile(string Path, string Runtime);

/// <summary>Chooses among a package's files for several systems, as the .NET host does.</summary>
internal static class RuntimeAssets
{
    /// <summary>
    /// The assets that serve a runtime identifier, the nearest first. One that serves every system has an empty one.
    /// </summary>
    public static IEnumerable<T> For<T>(string runtime, IEnumerable<T> assets, Func<T, string> runtimeOf) =>
        Fallbacks(runtime).SelectMany(each => assets.Where(asset => runtimeOf(asset) == each));

    /// <summary>
    /// An assembly's files under <c>runtimes/</c>, in its package or its output folder: for each runtime identifier,
    /// the one whose target framework is nearest to its own.
    /// </summary>
    public static IEnumerable<RuntimeFile> VariantsOf(string? path)
    {
        var folder = string.IsNullOrEmpty(path) ? null : new FileInfo(path).Directory;
        var root = folder?.Parent is not { Name: "lib" } lib ? folder
            : lib.Parent?.Parent is { Name: "runtimes" } runtimes ? runtimes.Parent
            : lib.Parent;
        var wanted = root == folder ? int.MaxValue : Rank(folder!.Name);
        return
            from runtime in Subfolders(root, "runtimes").OrderBy(each => each.Name, StringComparer.Ordinal)
            let nearest = Subfolders(runtime, "lib")
                .OrderBy(framework => Rank(framework.Name) > wanted)
                .ThenBy(framework => Math.Abs((long)wanted - Rank(framework.Name)))
                .Select(framework => Path.Combine(framework.FullName, Path.GetFileName(path)))
                .FirstOrDefault(File.Exists)
            where nearest is not null
            select new RuntimeFile(nearest, runtime.Name);
    }

    /// <summary>linux-musl-x64, linux-musl, linux-x64, linux, unix-x64, unix, any, and none.</summary>
    public static IEnumerable<string> Fallbacks(string runtime)
    {
        var parts = runtime.Split('-');
        var processor = parts.Length > 1 && runtime != "linux-musl" ? $"-{parts[parts.Length - 1]}" : "";
        string[] systems =
        [
            runtime.Substring(0, runtime.Length - processor.Length),
            parts[0],
            .. parts[0] is "win" or "browser" or "wasi" ? [] : new[] { "unix" },
        ];
        return runtime.Length == 0
            ? [""]
            : systems.SelectMany(system => new[] { system + processor, system }).Concat(["any", ""]).Distinct();
    }

    private static DirectoryInfo[] Subfolders(DirectoryInfo? parent, string name) =>
        parent is not null && new DirectoryInfo(Path.Combine(parent.FullName, name)) is { Exists: true } folder
            ? folder.GetDirectories()
            : [];

    // net472, then netstandard2.0, then netcoreapp3.1 and net8.0.
    private static int Rank(string framework)
    {
        var parts = Regex.Match(framework, @"^net(standard)?[a-z]*(\d{1,3})(?:\.(\d))?").Groups;
        var family = parts[1].Success ? 1 : parts[3].Success ? 2 : 0;
        return (family * 10_000) + int.Parse($"0{parts[2]}{parts[3]}", CultureInfo.InvariantCulture);
    }
}
