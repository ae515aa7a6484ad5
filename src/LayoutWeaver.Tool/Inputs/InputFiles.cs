using LayoutWeaver.Core.Loading;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Inputs;

/// <summary>Turns the files and folders on a command line into assemblies.</summary>
internal static class InputFiles
{
    /// <summary>The assemblies to work on. In a folder, other files are skipped and counted.</summary>
    /// <exception cref="BadInputException">A path leads to no assembly.</exception>
    public static IReadOnlyList<AssemblyFile> Read(IEnumerable<string> paths, Terminal terminal) =>
        Read(paths, checksMetadata: true, terminal.Note);

    /// <summary>Assemblies that are only looked into, of which there may be hundreds.</summary>
    /// <exception cref="BadInputException">A path leads to no assembly.</exception>
    public static IReadOnlyList<AssemblyFile> ReadReferences(IEnumerable<string> paths) =>
        Read(paths, checksMetadata: false, _ => { });

    private static List<AssemblyFile> Read(IEnumerable<string> paths, bool checksMetadata, Action<string> note)
    {
        var files = new List<AssemblyFile>();
        var problems = new List<Diagnostic>();
        foreach (var path in paths)
        {
            var cause = path.Length == 0 ? "the path is empty." : "the folder holds no .NET assembly.";
            List<AssemblyFile> found = path.Length == 0 ? []
                : Directory.Exists(path) ? ReadFolder(path, checksMetadata, note)
                : AssemblyFile.Inspect(path, checksMetadata, out cause) is { } file ? [file] : [];
            files.AddRange(found);
            if (found.Count == 0)
            {
                problems.Add(AssemblyFile.Unreadable(path, cause));
            }
        }

        return problems.Count > 0
            ? throw new BadInputException(problems)
            : [.. files.DistinctBy(file => file.FullPath)];
    }

    private static List<AssemblyFile> ReadFolder(string folder, bool checksMetadata, Action<string> note)
    {
        var found = new List<AssemblyFile>();
        var rejected = new List<string>();
        foreach (var path in AssemblyPaths.Expand(folder))
        {
            if (AssemblyFile.Inspect(path, checksMetadata, out _) is { } file)
            {
                found.Add(file);
            }
            else
            {
                rejected.Add(Path.GetFileName(path));
            }
        }

        // A DLL that is passed over may be a damaged assembly, so those are named.
        var skipped = Directory.GetFiles(folder).Length - found.Count;
        if (skipped > 0 && found.Count > 0)
        {
            var named = rejected.Count == 0 ? "" : $", among them {string.Join(", ", rejected)}";
            var files =
                Wording.Count(skipped, "file that is not a .NET assembly", "files that are not .NET assemblies");
            note($"{folder}: skipped {files}{named}.");
        }

        return found;
    }
}
