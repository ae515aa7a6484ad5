using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Tasks.References;

/// <summary>
/// A package whose weave cannot depend on the user's own code, such as all of Windows Forms. It is woven apart, so that
/// editing a project does not weave it again, and projects with other references can share the result.
/// </summary>
/// <param name="Inputs">The package's files, with their rules.</param>
/// <param name="Libraries">All that their weave may see: the bridges, and the packages that either refers to.</param>
internal sealed record SettledInputs(List<WeaveInput> Inputs, List<string> Libraries)
{
    public static List<SettledInputs> Among(
        List<WeaveInput> inputs,
        List<string> libraries,
        Func<string, bool> isInPackage,
        Func<string, IEnumerable<string>> referencesOf)
    {
        var byName = libraries.ToLookup(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase);
        var settled = inputs.FindAll(input => isInPackage(input.Path) && input.Rules.All(IsSelfContained));
        var packages = settled.GroupBy(input => Path.GetDirectoryName(input.Path)).Select(Enumerable.ToList).ToList();
        var groups = packages.TrueForAll(StandsAlone) ? packages : StandsAlone(settled) ? [settled] : [];
        return groups.ConvertAll(group => new SettledInputs(group, InSightOf(group)));

        bool IsSelfContained(Rule rule) => rule switch
        {
            OverrideRule or StubNativesRule or StaticInitializerRule or RedirectRule { To: null } => true,
            DelegateRule or DelegateNativesRule or RedirectRule or RefactorRule { Origin.IsDefault: true } =>
                rule.Origin.Bridge is { } bridge && byName.Contains(bridge),
            _ => false,
        };

        // A rule that has to match in one of several assemblies needs them woven together.
        bool StandsAlone(List<WeaveInput> group) => !inputs.Except(group).SelectMany(input => input.Rules)
            .Where(rule => !rule.Origin.IsOptional).Intersect(group.SelectMany(input => input.Rules)).Any();

        List<string> InSightOf(List<WeaveInput> group)
        {
            var rules = group.SelectMany(input => input.Rules).ToList();
            var bridges = rules.SelectMany(rule => byName[rule.Origin.Bridge ?? ""]);

            // The error for a slip in the user's own rule says which other package has the type.
            if (!rules.TrueForAll(rule => isInPackage(rule.Location.File)))
            {
                return [.. libraries.Where(isInPackage).Union(bridges)];
            }

            var seen = group.Select(input => input.Path).Union(bridges).ToList();
            for (var index = 0; index < seen.Count; index++)
            {
                var referenced = referencesOf(seen[index]).SelectMany(name => byName[name]).Where(isInPackage);
                seen.AddRange([.. referenced.Except(seen)]);
            }

            return libraries.FindAll(seen.Contains);
        }
    }
}
