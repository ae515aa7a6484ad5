using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Tasks.Caching;
using LayoutWeaver.Tasks.Handover;

namespace LayoutWeaver.Tasks.References;

/// <summary>
/// Weaves the references that <c>&lt;Assembly&gt;</c> rules name, and links the bridges that they call.
/// </summary>
internal sealed class ReferenceWeaver(ProjectPlan plan, RuleSet rules, WeaveCache cache, DiagnosticBag diagnostics)
{
    private const string RunTimeLibrary = "LayoutWeaver.Bridge";

    public required Func<string, bool> IsInPackage { get; init; }

    public required WeaveKeys Keys { get; init; }

    public FileSwaps Swaps { get; } = [];

    /// <summary>Returns the plan, with the woven files in place of the originals.</summary>
    public ProjectPlan Weave(IReadOnlyList<Library> referenced, string runtime)
    {
        var libraries = referenced.Select(library => WithChosenRuntime(library, runtime)).ToList();
        var candidates = libraries.Where(library => library.Name != RunTimeLibrary).ToList();
        AssemblySelection.Check(
            rules.Assemblies,
            candidates.ConvertAll(library => library.Name),
            [.. plan.Framework.Select(Path.GetFileNameWithoutExtension)],
            diagnostics);
        var targets = candidates.FindAll(library => Keys.IsTarget(library.Name, library.FileFor(runtime).Path, rules));
        var inputs =
            targets.ConvertAll(target => new WeaveInput(target.FileFor(runtime).Path, rules.ForAssembly(target.Name)));

        // A misspelt <Assembly> does not keep the faults in the others from being reported.
        var paths = libraries.ConvertAll(library => library.FileFor(runtime).Path);
        var settled = SettledInputs.Among(inputs, paths, IsInPackage, Keys.ReferencesOf);
        var unlinked = settled.SelectMany(package => Run(package.Inputs, package.Libraries)).ToList();
        var rest = inputs.Except(settled.SelectMany(package => package.Inputs));
        unlinked.AddRange(Run([.. rest], paths.ConvertAll(Swaps.Apply)));
        var woven = plan with
        {
            Libraries = [.. libraries.Select(library => Swaps.Apply(library.FileFor(runtime).Path))],
            Targets = targets.ConvertAll(target => target.Name),
        };
        if (diagnostics.HasErrors)
        {
            return woven;
        }

        WeaveOtherRuntimes(libraries, targets, [.. inputs.Select(input => input.Path)]);
        var linked = BridgeLinker.Link(unlinked, woven, rules, cache);
        Swaps.Follow(linked);
        foreach (var (library, chosen) in referenced.Zip(libraries, (library, chosen) => (library, chosen)))
        {
            var standIn = Swaps.Apply(chosen.Files[0].Path);
            library.Files.Except(chosen.Files).Where(file => file.Path != standIn)
                .ForEach(file => Swaps[file.Path] = standIn);
        }

        return woven with { Libraries = [.. woven.Libraries.Select(linked.Apply)] };
    }

    private static Rule AsOptional(Rule rule) => rule with { Origin = rule.Origin with { IsOptional = true } };

    /// <summary>Under <c>Runtime</c>, one file takes the place of the library's files for every system.</summary>
    private Library WithChosenRuntime(Library library, string runtime) =>
        AssemblySelection.RuntimeFileFor(library.Name, library.FileFor(runtime).Path, rules, diagnostics) is { } path
            ? library with { Files = [new RuntimeFile(path, "")] }
            : library;

    // A portable build holds a file for each system. Each has its own natives, so there a rule may match nothing.
    private void WeaveOtherRuntimes(IReadOnlyList<Library> libraries, List<Library> targets, HashSet<string> done)
    {
        foreach (var runtime in targets.SelectMany(target => target.Files).Select(file => file.Runtime).Distinct())
        {
            var inputs =
                from target in targets
                let path = target.FileFor(runtime).Path
                where done.Add(path)
                select new WeaveInput(path, [.. rules.ForAssembly(target.Name).Select(AsOptional)]);
            var paths = libraries.Select(library => Swaps.Apply(library.FileFor(runtime).Path)).ToList();
            Run([.. inputs], paths, runtime.Length == 0 ? "other systems" : runtime);
        }
    }

    private IReadOnlyList<string> Run(List<WeaveInput> inputs, List<string> libraries, string? variant = null)
    {
        if (inputs.Count == 0)
        {
            return [];
        }

        var result = cache.Weave(plan.Request(inputs, rules) with { Libraries = libraries }, variant);
        Swaps.Follow(result.Swaps);
        return result.UnlinkedBridges;
    }
}
