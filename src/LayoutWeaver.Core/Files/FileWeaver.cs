using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Planning;

namespace LayoutWeaver.Core.Files;

/// <summary>The engine from files to files: loads, weaves, links bridges, and writes everything or nothing.</summary>
internal static class FileWeaver
{
    /// <summary>Returns the inputs and then the bridges that were linked; nothing after an error.</summary>
    public static IReadOnlyList<WovenFile> Weave(FileWeaveRequest request, DiagnosticBag diagnostics) =>
        Run(request, unlinked: null, diagnostics);

    /// <summary>
    /// Weaves the inputs alone, and names the bridges that are left to link: a build caches those apart.
    /// </summary>
    public static (IReadOnlyList<WovenFile> Files, IReadOnlyList<string> UnlinkedBridges) WeaveWithoutLinking(
        FileWeaveRequest request, DiagnosticBag diagnostics)
    {
        var unlinked = new List<string>();
        return (Run(request, unlinked, diagnostics), unlinked);
    }

    private static List<WovenFile> Run(FileWeaveRequest request, List<string>? unlinked, DiagnosticBag diagnostics)
    {
        using var output = new StagedFiles();
        var files = WeaveInto(output, request, unlinked, diagnostics);
        if (!diagnostics.HasErrors)
        {
            FileFaults.Writing(request.OutputFolder, diagnostics, output.Commit);
        }

        return diagnostics.HasErrors ? [] : files;
    }

    private static List<WovenFile> WeaveInto(
        StagedFiles output, FileWeaveRequest request, List<string>? unlinked, DiagnosticBag diagnostics)
    {
        using var assemblies = new AssemblyFiles(request.Libraries, request.Framework);
        var woven = new List<(InputAssembly Input, WovenModule Result)>();
        var pending = request.Inputs;
        while (pending.Count > 0 && Load(pending, assemblies, diagnostics) is { } inputs)
        {
            if (inputs.Count > 1)
            {
                SideBySide.ForEach(inputs, index => inputs[index].ReadAhead());
            }

            var targets = inputs.Zip(pending, (input, each) => new WeaveTarget(input.Module, each.Rules)).ToList();
            var weave = new WeaveRequest(targets, assemblies, request.Rules)
            {
                Project = inputs.Find(input => input.Path == request.Project)?.Module,
                ProjectReferences = request.ProjectReferences,
            };
            if (GuardedWeaver.Weave(weave, diagnostics) is not { } result)
            {
                break;
            }

            woven.AddRange(inputs.Select(input => (input, result.Modules.First(each => each.Module == input.Module))));
            unlinked?.AddRange(result.UnlinkedBridges);
            pending =
            [
                .. result.UnlinkedBridges
                    .Where(name => unlinked is null && !woven.Exists(each => each.Input.Name == name))
                    .Select(name => new WeaveInput(assemblies.PathOf(name), [])),
            ];
        }

        assemblies.Types.StandInForAbsentEnums();
        return diagnostics.HasErrors ? [] : AssemblyWriter.WriteAll(woven, request, output, diagnostics);
    }

    private static List<InputAssembly>? Load(
        IReadOnlyList<WeaveInput> files, AssemblyFiles assemblies, DiagnosticBag diagnostics)
    {
        var inputs = new List<InputAssembly>();
        foreach (var file in files)
        {
            var namedAt = file.Rules.Count > 0 ? file.Rules[0].Location : null;
            if (InputAssembly.Load(file.Path, assemblies, namedAt, diagnostics) is not { } input)
            {
                continue;
            }

            if (inputs.Find(input.CollidesWith) is { } twin)
            {
                var message = $"'{twin.Path}' and '{input.Path}' have one name. Weave them in separate runs.";
                diagnostics.Error(DiagnosticCode.DuplicateInput, namedAt, message);
            }

            assemblies.Add(input.Module);
            inputs.Add(input);
        }

        // A faulty rule is no reason to stop: the others may have faults to report too.
        return inputs.Count < files.Count || diagnostics.Any(each => each.Code == DiagnosticCode.DuplicateInput)
            ? null
            : inputs;
    }
}
