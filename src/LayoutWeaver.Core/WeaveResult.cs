using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Records;

namespace LayoutWeaver.Core;

/// <summary>What a weave did. After an error the modules are in no defined state, and must not be written.</summary>
/// <param name="Modules">One entry for each target.</param>
/// <param name="UnlinkedBridges">
/// The names of references that are no targets, yet need an <c>[Original]</c> filled in or an adapter added. Weaving
/// them with no rules does that.
/// </param>
internal sealed record WeaveResult(IReadOnlyList<WovenModule> Modules, IReadOnlyList<string> UnlinkedBridges)
{
    /// <summary>Adds what a further weave did to some of the same modules.</summary>
    public WeaveResult Then(WeaveResult next) => new(
        [
            .. from first in Modules
               let second = next.Modules.FirstOrDefault(each => each.Module == first.Module)
               select new WovenModule(first.Module, [.. first.Changes, .. second?.Changes ?? []])
               {
                   Expected = [.. first.Expected, .. second?.Expected ?? []],
               },
        ],
        [.. UnlinkedBridges.Union(next.UnlinkedBridges)]);
}

/// <summary>One target after the weave.</summary>
internal sealed record WovenModule(ModuleDefinition Module, IReadOnlyList<Change> Changes)
    : WovenAssembly(Module.Assembly.Name.Name, Changes, IsModified: Changes.Count > 0)
{
    /// <summary>The delegates that were not found, or not looked for because their bridge comes later.</summary>
    public IReadOnlyList<ExpectedDelegate> Expected { get; init; } = [];
}
