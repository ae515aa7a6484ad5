using System.Runtime.InteropServices;
using LayoutWeaver.Core.Loading;

namespace LayoutWeaver.Tool.Inputs;

/// <summary>The .NET installation that runs the tool.</summary>
internal static class InstalledFramework
{
    private static readonly string[] Frameworks =
        ["Microsoft.NETCore.App", "Microsoft.AspNetCore.App", "Microsoft.WindowsDesktop.App"];

    private static string Root => Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../.."));

    /// <summary>The <c>dotnet</c> executable.</summary>
    public static string Host => Path.Combine(Root, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");

    /// <summary>The assemblies that run.</summary>
    public static IEnumerable<string> RuntimeFiles => Frameworks
        .SelectMany((name, index) => index == 0 ? [RuntimeEnvironment.GetRuntimeDirectory()] : Newest("shared", name))
        .SelectMany(AssemblyPaths.Expand);

    /// <summary>The reference packs, which are what a build sees, and after them the assemblies that run.</summary>
    public static IReadOnlyList<string> Files => field ??=
    [
        .. Frameworks
            .SelectMany(name => Newest("packs", name + ".Ref"))
            .Select(pack => Path.Combine(pack, "ref", $"net{Environment.Version.Major}.0"))
            .Where(Directory.Exists)
            .SelectMany(AssemblyPaths.Expand),
        .. RuntimeFiles,
    ];

    /// <summary>The folder of the last patch of the running major version, if there is one.</summary>
    private static IEnumerable<string> Newest(string kind, string name)
    {
        var parent = Path.Combine(Root, kind, name);
        return (Directory.Exists(parent) ? Directory.GetDirectories(parent, $"{Environment.Version.Major}.*") : [])
            .OrderByDescending(folder => Version.TryParse(Path.GetFileName(folder), out var version) ? version : null)
            .Take(1);
    }
}
