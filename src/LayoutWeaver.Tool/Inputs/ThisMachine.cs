using System.Runtime.InteropServices;
using LayoutWeaver.Core.Loading;

namespace LayoutWeaver.Tool.Inputs;

/// <summary>The system that the tool runs on, as packages name it.</summary>
internal static class ThisMachine
{
    /// <summary>Its portable runtime identifier, such as <c>linux-x64</c>.</summary>
    public static string Runtime { get; } =
        $"{FindSystem()}-{RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant()}";

    /// <summary>Where a package or an app keeps its native libraries for this machine, the nearest first.</summary>
    public static IEnumerable<string> NativeFolders(string root) =>
        RuntimeAssets.Fallbacks(Runtime).Select(runtime => Path.Combine(root, "runtimes", runtime, "native"));

    // A distribution's own build of .NET calls itself ubuntu.24.04-x64 or the like, which no package knows.
    private static string FindSystem() => RuntimeInformation.RuntimeIdentifier switch
    {
        _ when OperatingSystem.IsWindows() => "win",
        _ when OperatingSystem.IsMacOS() => "osx",
        var own when own.Contains("musl", StringComparison.Ordinal) => "linux-musl",
        var own => own.StartsWith("alpine", StringComparison.Ordinal) ? "linux-musl" : "linux",
    };
}
