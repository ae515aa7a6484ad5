using System.Diagnostics;
using System.Text;

namespace LayoutWeaver.EndToEnd.Tests.Harness;

/// <summary>
/// Runs programs, clear of the settings that the build and test run around them leave in the environment.
/// </summary>
internal static class Command
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(15);

    public static string DotnetPath => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public static CommandResult Dotnet(string folder, IEnumerable<string> arguments) =>
        Run(Describe(DotnetPath, folder, arguments));

    public static ProcessStartInfo Describe(string program, string folder, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var name in start.Environment.Keys.Where(name =>
            name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["MSBUILDTERMINALLOGGER"] = "off";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        start.Environment["DOTNET_NOLOGO"] = "1";
        start.Environment["LAYOUTWEAVER_CACHE"] = Feed.Weaves;

        // These processes are short-lived, so precompiling, profiling and mapping their code twice only slow them.
        start.Environment["LAYOUTWEAVER_PRECOMPILE"] = "0";
        start.Environment["DOTNET_TieredPGO"] = "0";
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        return start;
    }

    /// <summary>The same start, for a tool's launcher.</summary>
    public static ProcessStartInfo Launching(this ProcessStartInfo start, string launcher)
    {
        start.FileName = launcher + (OperatingSystem.IsWindows() ? ".exe" : "");

        // It finds a .NET that is not installed in the usual place only by this.
        start.Environment["DOTNET_ROOT"] = Path.GetFullPath(
            "../../..", Path.GetDirectoryName(typeof(object).Assembly.Location)!);
        return start;
    }

    public static CommandResult Run(ProcessStartInfo start)
    {
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
        }

        process.WaitForExit();
        var line = $"{Path.GetFileName(start.FileName)} {string.Join(' ', start.ArgumentList)}";
        return new CommandResult(line, process.ExitCode, (output.Result + errors.Result).ReplaceLineEndings("\n"));
    }
}
