using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Tasks.References;

/// <summary>
/// The packages whose weave cannot depend on the user's own code, such as all of Windows Forms. They are woven apart,
/// so that editing a project does not weave them again.
/// </summary>
/// <param name="Inputs">The packages' files, with their rules.</param>
/// <param name="Libraries">All that their weave may see: the packages, and the bridges that the rules name.</param>
internal sealed record SettledInputs(List<WeaveInput> Inputs, List<string> Libraries)
{
    public static SettledInputs Among(List<WeaveInput> inputs, List<string> libraries, Func<string, bool> isInPackage)
    {
        var byName = libraries.ToLookup(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase);
        var settled = inputs.FindAll(input => isInPackage(input.Path) && input.Rules.All(IsSelfContained));

        // A rule that has to match in one of several assemblies needs them woven together.
        var required = inputs.Except(settled).SelectMany(input => input.Rules).Where(rule => !rule.Origin.IsOptional);
        if (required.Intersect(settled.SelectMany(input => input.Rules)).Any())
        {
            return new SettledInputs([], []);
        }

        var bridges = settled.SelectMany(input => input.Rules).SelectMany(rule => byName[rule.Origin.Bridge ?? ""]);
        return new SettledInputs(settled, [.. libraries.Where(isInPackage).Union(bridges)]);

        bool IsSelfContained(Rule rule) => rule switch
        {
            OverrideRule or StubNativesRule or StaticInitializerRule or RedirectRule { To: null } => true,
            DelegateRule or DelegateNativesRule or RedirectRule or RefactorRule { Origin.IsDefault: true } =>
                rule.Origin.Bridge is { } bridge && byName.Contains(bridge),
            _ => false,
        };
    }
}
