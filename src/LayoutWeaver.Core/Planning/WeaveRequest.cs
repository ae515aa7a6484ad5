using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Planning;

/// <summary>The modules to weave together, and what they can see.</summary>
/// <param name="Targets">The modules, which are changed in memory.</param>
/// <param name="Assemblies">Their references. It must give the targets themselves for their names.</param>
/// <param name="Rules">
/// All the rules that were read, so that a finding about an earlier weave points at its line.
/// </param>
internal sealed record WeaveRequest(IReadOnlyList<WeaveTarget> Targets, IAssemblySet Assemblies, RuleSet Rules)
{
    /// <summary>
    /// The target that is the project's own assembly. Its weave sees the whole build, and checks all of it.
    /// </summary>
    public ModuleDefinition? Project { get; init; }

    /// <summary>The assembly names of the projects that it references, where its shims reach.</summary>
    public IReadOnlyList<string> ProjectReferences { get; init; } = [];
}

/// <summary>A module and its rules. Without rules, it is still linked as a bridge.</summary>
internal sealed record WeaveTarget(ModuleDefinition Module, IReadOnlyList<Rule> Rules);
