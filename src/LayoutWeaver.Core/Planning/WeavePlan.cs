using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Planning;

/// <summary>
/// The edits that the passes decide on. Nothing is changed until every pass has seen the input as it is.
/// </summary>
internal sealed class WeavePlan
{
    private readonly List<Action> edits = [];
    private readonly List<Action> finishingEdits = [];

    public WeavePlan(WeaveRequest request, DiagnosticBag diagnostics)
    {
        (Assemblies, Diagnostics) = (request.Assemblies, diagnostics);
        Matcher = new RuleMatcher(Removals, Assemblies);
        Bridges = new BridgeLocator(Assemblies, diagnostics);
        Modules = [.. request.Targets.Select(target => new ModulePlan(target, this))];
    }

    public IReadOnlyList<ModulePlan> Modules { get; }

    public IAssemblySet Assemblies { get; }

    public DiagnosticBag Diagnostics { get; }

    public RuleMatcher Matcher { get; }

    public BridgeLocator Bridges { get; }

    public Removals Removals { get; } = new();

    public bool IsTarget(ModuleDefinition? module) => Modules.Any(each => each.Module == module);

    /// <summary>The libraries that refer to a module.</summary>
    public IEnumerable<ModuleDefinition> DependentsOf(ModuleDefinition module) =>
        Assemblies.Libraries.Where(library => library != module && library.References(module.AssemblyName()));

    public void Error(DiagnosticCode code, Rule rule, string message) =>
        Diagnostics.Error(code, rule.Location, message);

    /// <summary>Gives each type or method to the one rule that wins it.</summary>
    public IReadOnlyList<(TSubject Subject, TRule Rule)> Settle<TSubject, TRule>(
        IEnumerable<(TSubject Subject, TRule Rule)> claims,
        Func<TRule, int> rank,
        Func<TSubject, TRule, object> effect)
        where TSubject : MemberReference
        where TRule : Rule => Precedence.Settle(claims, rank, effect, CSharpSpelling.Describe, Diagnostics);

    public void Add(ModulePlan module, Change change, Action edit)
    {
        module.Changes.Add(change);
        edits.Add(edit);
    }

    /// <summary>Adds a step that serves several changes.</summary>
    public void Add(Action edit) => edits.Add(edit);

    /// <summary>Adds a step that needs the outcome of all the passes, such as final names.</summary>
    public void Finally(Action edit) => finishingEdits.Add(edit);

    public void Apply()
    {
        edits.ForEach(edit => edit());
        finishingEdits.ForEach(edit => edit());
    }
}
