using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Tool.Failures;
using Mono.Cecil;

namespace LayoutWeaver.Tool.Weaving;

/// <summary>
/// What the record in an assembly, and those in its bridges, say about it. Empty if it was never woven.
/// </summary>
internal sealed class EarlierWeave
{
    private readonly IAssemblySet assemblies;
    private readonly ILookup<string, MethodDefinition> methods;
    private readonly ILookup<string, DelegatedMethod> delegations;
    private readonly Dictionary<ModuleDefinition, HashSet<Change>> changesOfBridges = [];

    /// <exception cref="BadInputException">The record cannot be read.</exception>
    public EarlierWeave(ModuleDefinition module, IAssemblySet assemblies)
    {
        (this.assemblies, Record) = (assemblies, Read(module));
        var types = Record.Rules.Count == 0 ? [] : module.GetTypes();
        methods = types.SelectMany(type => type.Methods).ToLookup(method => method.Identity());
        delegations = Record.Delegates.ToLookup(entry => entry.Method);
    }

    public WeaveRecord Record { get; }

    public MethodDefinition? FindMethod(string identity) => methods[identity].FirstOrDefault();

    public DelegatedMethod? FindDelegation(string identity) => delegations[identity].FirstOrDefault();

    /// <summary>Whether the bridge's author wrote the delegate; null when the bridge is not at hand.</summary>
    public bool? HasDelegate(DelegatedMethod entry)
    {
        if (entry.Late is not { } late)
        {
            return true;
        }

        if (assemblies.Find(entry.Bridge) is not { } bridge)
        {
            return null;
        }

        // Where the author's method is absent or has another signature, the bridge's build added one to be called.
        var candidates = bridge.FindType(entry.Class)?.Methods ?? [];
        var changes = changesOfBridges.GetOrAdd(bridge, each => [.. Read(each).Changes]);
        return !changes.Contains(new Change(ChangeKind.Adapted, late.Signature, $"{entry.Class}.{late.Name}"))
            ? candidates.Any(method => entry.Names.Contains(method.Name))
            : candidates.Where(method => method.Name == late.Name || method.Name == late.InnerName)
                .SelectMany(MethodFacts.CalledMethods)
                .Any(called => called.TryResolve()?.Module == bridge && entry.Names.Contains(called.Name));
    }

    private static WeaveRecord Read(ModuleDefinition module)
    {
        var diagnostics = new DiagnosticBag();
        var record = WeaveRecord.Read(module, diagnostics);
        return diagnostics.HasErrors ? throw new BadInputException(diagnostics) : record ?? new();
    }
}
