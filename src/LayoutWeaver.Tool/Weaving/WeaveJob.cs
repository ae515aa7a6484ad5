using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Tool.Inputs;

namespace LayoutWeaver.Tool.Weaving;

/// <summary>A weave as a command line describes it. It takes the same way through the engine as a build's.</summary>
/// <param name="Inputs">
/// Each gets the top-level rules, and those of the <c>&lt;Assembly&gt;</c> elements that name it.
/// </param>
/// <param name="Rules">All the rules.</param>
/// <param name="Libraries">The paths of the references outside the framework.</param>
internal sealed record WeaveJob(IReadOnlyList<AssemblyFile> Inputs, RuleSet Rules, IReadOnlyList<string> Libraries)
{
    /// <summary>If set, the only input that gets the top-level rules.</summary>
    public AssemblyFile? Main { get; init; }

    public IReadOnlyList<string> Framework { get; init; } = InstalledFramework.Files;

    public IReadOnlyList<string> KeyFiles { get; init; } = [];

    /// <summary>Without a folder, nothing is written. After an error the result is empty.</summary>
    public IReadOnlyList<WovenFile> Run(string? folder, DiagnosticBag diagnostics)
    {
        CheckAssemblyNames(diagnostics);
        var request = new FileWeaveRequest(
            [.. Inputs.Select(input => new WeaveInput(PathOf(input, diagnostics), RulesFor(input)))], folder ?? "")
        {
            Libraries = [.. Libraries, RuntimeLibrary.Location],
            Framework = Framework,
            Rules = Rules,
            KeyFiles = KeyFiles,
            IsDryRun = folder is null,
        };
        return diagnostics.HasErrors ? [] : FileWeaver.Weave(request, diagnostics);
    }

    /// <summary>The same job for a command that only asks the engine what it would do.</summary>
    public WeaveRequest InMemory(Workspace workspace) => new(
        [.. Inputs.Select(input => new WeaveTarget(workspace.Open(PathOf(input, [])), RulesFor(input)))],
            workspace.Assemblies,
            Rules);

    private string PathOf(AssemblyFile input, DiagnosticBag diagnostics) =>
        AssemblySelection.RuntimeFileFor(input.Name, input.FullPath, Rules, diagnostics) ?? input.Path;

    private IReadOnlyList<Rule> RulesFor(AssemblyFile input) =>
        [.. input == (Main ?? input) ? Rules.TopLevel : [], .. Rules.ForAssembly(input.Name)];

    private void CheckAssemblyNames(DiagnosticBag diagnostics) => AssemblySelection.Check(
        Rules.Assemblies,
        [.. Inputs.Select(input => input.Name)],
        [.. Framework.Select(path => Path.GetFileNameWithoutExtension(path))],
        diagnostics);
}
