using System.Text.RegularExpressions;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Preview;

/// <summary>Builds a project that is given in place of its assembly.</summary>
internal static partial class ProjectBuilder
{
    // Away from Windows, the SDK refuses a Windows Forms project without it.
    private const string WindowsTargeting = "-p:EnableWindowsTargeting=true";

    public static bool IsProject(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".CSPROJ" or ".VBPROJ" or ".FSPROJ";

    /// <summary>Returns the assembly.</summary>
    /// <exception cref="BadInputException">There is no such file.</exception>
    /// <exception cref="JobFailedException">The build failed.</exception>
    public static string Build(string project, Terminal terminal, CancellationToken cancellation)
    {
        if (!File.Exists(project))
        {
            var message = $"Cannot read the project '{project}': there is no such file.";
            throw new BadInputException([new Diagnostic(DiagnosticCode.UnreadableAssembly, true, null, message)]);
        }

        terminal.Note($"Building {project}...");
        var frameworks = Ask("TargetFrameworks", "msbuild")
            .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        string[] choice = frameworks.Length == 0 ? [] : ["--framework", frameworks.MaxBy(Preference)!];
        var assembly = Ask("TargetPath", "build", ["-target:Build", "--disable-build-servers", .. choice]);
        return File.Exists(assembly) ? assembly : throw NotBuilt(project, "makes no assembly");

        // From the project's folder, so that its global.json chooses the SDK.
        string Ask(string property, string command, params string[] options)
        {
            using var scratch = new ScratchFolder();
            var (path, answer) = (Path.GetFullPath(project), Path.Combine(scratch.Path, "answer.txt"));
            string[] question = [$"-getProperty:{property}", $"-getResultOutputFile:{answer}"];
            var result = Sdk.Run(
                Path.GetDirectoryName(path)!, [command, path, WindowsTargeting, .. question, .. options], cancellation);
            if (result.Succeeded && File.Exists(answer))
            {
                return File.ReadAllText(answer).Trim();
            }

            var lines = result.Log.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            var errors = lines.Where(line => line.Contains("error ", StringComparison.Ordinal)).ToArray();
            (errors.Length > 0 ? errors : lines).Distinct().ForEach(terminal.Note);
            throw NotBuilt(project, "does not build");
        }
    }

    /// <summary>The newest .NET for Windows; failing that .NET Framework, which always has Windows Forms.</summary>
    private static (bool IsForWindows, bool IsNetFramework, Version? Version) Preference(string framework) => (
        framework.Contains("-windows", StringComparison.OrdinalIgnoreCase),
        !framework.Contains('.'),
        Version.TryParse(VersionNumber().Match(framework).Value, out var version) ? version : null);

    private static JobFailedException NotBuilt(string project, string cause) =>
        JobFailedException.Of(DiagnosticCode.ProjectNotBuilt, $"'{project}' {cause}.");

    [GeneratedRegex(@"\d+\.\d+")]
    private static partial Regex VersionNumber();
}
