using System.Diagnostics;
using LayoutWeaver.Tool.Inputs;

namespace LayoutWeaver.Tool.Preview;

/// <summary>Runs a command of the .NET SDK, or one of its programs, to its end.</summary>
internal static class Sdk
{
    public static (bool Succeeded, string Log) Run(
        string folder,
        IEnumerable<string> arguments,
        CancellationToken cancellation,
        params (string Name, string Value)[] environment) =>
        Run(InstalledFramework.Host, folder, arguments, cancellation, environment);

    public static (bool Succeeded, string Log) Run(
        string program,
        string folder,
        IEnumerable<string> arguments,
        CancellationToken cancellation,
        params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_NOLOGO"] = "1" },
        };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        using var process = Process.Start(start)!;
        using var stop = cancellation.Register(() => process.Kill(entireProcessTree: true));
        var errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        cancellation.ThrowIfCancellationRequested();
        return (process.ExitCode == 0, output + errors.Result);
    }
}
