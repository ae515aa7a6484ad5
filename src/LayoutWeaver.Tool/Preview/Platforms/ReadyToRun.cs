using System.ComponentModel;
using System.Runtime.InteropServices;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Preview.Platforms;

/// <summary>Adds machine code for this system to assemblies, so that less is compiled at each start.</summary>
internal static class ReadyToRun
{
    /// <summary>Says whether to: <c>0</c> for never, and anything else for always.</summary>
    public const string Variable = "LAYOUTWEAVER_PRECOMPILE";

    /// <summary>A CI job seldom starts the previewer often enough to win the time back.</summary>
    public static bool SuitsPlatforms =>
        Setting(Variable) is { } setting ? setting != "0" : Setting("CI") is null or "false";

    /// <summary>
    /// Writes all the copies or none. They are only faster, so a compiler that is absent or fails costs just a note.
    /// </summary>
    /// <param name="assemblies">Files whose references lie beside them, or in the framework.</param>
    /// <param name="folder">Gets the copies. It may be the assemblies' own.</param>
    /// <param name="isThorough">Whether to compile the framework's generic code too, which takes twice as long.</param>
    /// <param name="terminal">Gets the note.</param>
    /// <param name="cancellation">Stops the compiler.</param>
    public static void Compile(
        IEnumerable<string> assemblies,
        string folder,
        bool isThorough,
        Terminal terminal,
        CancellationToken cancellation)
    {
        try
        {
            var compiler = FetchCompiler(cancellation);
            using var scratch = new ScratchFolder();
            using var copies = new StagedFiles();
            foreach (var assembly in assemblies.Select(Path.GetFullPath))
            {
                var copy = Path.Combine(scratch.Path, Path.GetFileName(assembly));
                var (succeeded, log) =
                    Sdk.Run(compiler, scratch.Path, Arguments(assembly, copy, isThorough), cancellation);
                if (!succeeded)
                {
                    GiveUp($"the compiler failed on '{assembly}': {log.Trim().Split('\n')[0].Trim()}");
                    return;
                }

                copies.Copy(copy, Path.Combine(folder, Path.GetFileName(assembly)));
            }

            copies.Commit();
        }
        catch (JobFailedException)
        {
            GiveUp($"no NuGet feed gave {Package.Id} {Package.Version}.");
        }
        catch (Exception exception) when (exception is Win32Exception || FileFaults.IsAccess(exception))
        {
            GiveUp(exception.Message);
        }

        void GiveUp(string cause) => terminal.Note($"Nothing is precompiled, so each start will take longer: {cause}");
    }

    private static (string Id, string Version) Package =>
        ($"Microsoft.NETCore.App.Crossgen2.{ThisMachine.Runtime}", Environment.Version.ToString());

    private static string? Setting(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string FetchCompiler(CancellationToken cancellation) => Path.Combine(
        PackageFetcher.Fetch([Package], cancellation)[0],
        "tools",
        OperatingSystem.IsWindows() ? "crossgen2.exe" : "crossgen2");

    // The runtime checks code that was taken from another assembly against it, so an update of .NET does no harm.
    private static IEnumerable<string> Arguments(string assembly, string copy, bool isThorough) =>
    [
        assembly, "--out", copy, "--optimize",
        "--reference", Path.Combine(Path.GetDirectoryName(assembly)!, "*.dll"),
        "--reference", Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "*.dll"),
        .. isThorough
            ? ["--opt-cross-module:*", $"--non-local-generics-module:{Path.GetFileNameWithoutExtension(assembly)}"]
            : Array.Empty<string>(),
    ];
}
