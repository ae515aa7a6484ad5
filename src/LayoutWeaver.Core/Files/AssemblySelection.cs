using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Files;

/// <summary>Checks the <c>&lt;Assembly&gt;</c> elements against the assemblies at hand.</summary>
internal static class AssemblySelection
{
    /// <summary>Whether an element names the assembly, or a default one has a rule that may match in it.</summary>
    public static bool IsTarget(string name, string path, RuleSet rules)
    {
        var elements = rules.Assemblies.Where(each => each.Matches(name)).ToList();
        if (elements.Count == 0 || elements.Exists(each => !each.Origin.IsDefault))
        {
            return elements.Count > 0;
        }

        using var files = new AssemblyFiles([path], []);
        return files.Libraries.Any(module =>
            rules.ForAssembly(name).Any(rule => rule.Concerns(module)) && !InputAssembly.IsMixedMode(module));
    }

    /// <summary>The file that a <c>Runtime</c> attribute puts in place of this one; null if none does.</summary>
    public static string? RuntimeFileFor(string name, string path, RuleSet rules, DiagnosticBag diagnostics)
    {
        var asked = rules.Assemblies.Where(each => each.Runtime is not null && each.Matches(name)).ToList();
        if (asked is not [{ Runtime: { } runtime } first, ..])
        {
            return null;
        }

        if (asked.Find(each => each.Runtime != runtime) is { } rival)
        {
            var message = $"Two elements want a file of {name}: {first.Origin.Text} at {first.Origin.Location} and "
                + $"{rival.Origin.Text} at {rival.Origin.Location}. Give both one Runtime.";
            diagnostics.Error(DiagnosticCode.RulesConflict, rival.Origin.Location, message);
        }

        var variants = RuntimeAssets.VariantsOf(path).ToList();
        var chosen = RuntimeAssets.For(runtime, variants, file => file.Runtime).FirstOrDefault();

        // A glob may well catch assemblies that have one file for all systems.
        if (chosen is null && (first.Name.IsExact || variants.Count > 0) && !first.Origin.IsOptional)
        {
            var others = string.Join(", ", variants.Select(file => file.Runtime).DefaultIfEmpty("no single system"));
            var message = $"{name} has no file for the runtime '{runtime}'. It has files for {others}. "
                + "Correct or remove 'Runtime'.";
            diagnostics.Error(DiagnosticCode.RuntimeFileNotFound, first.Origin.Location, message);
        }

        return chosen?.Path;
    }

    /// <summary>
    /// Reports each element that names none of the <paramref name="candidates"/>. All names are simple.
    /// </summary>
    public static void Check(
        IEnumerable<AssemblyRules> elements,
        IReadOnlyCollection<string> candidates,
        IReadOnlyCollection<string> framework,
        DiagnosticBag diagnostics)
    {
        foreach (var (name, _, origin) in elements.Where(element => !candidates.Any(element.Matches)))
        {
            if (origin.IsOptional)
            {
                continue;
            }

            // The runtime's core library is in no reference pack, yet stack traces make it a likely guess.
            if (framework.Append("System.Private.CoreLib").FirstOrDefault(name.Matches) is { } shared)
            {
                var message = $"'{shared}' belongs to the shared framework, which cannot be woven. "
                    + "Use <Redirect> in the assemblies that call it.";
                diagnostics.Error(DiagnosticCode.FrameworkAssembly, origin.Location, message);
            }
            else
            {
                var message = $"No assembly at hand is named '{name}'.{Suggestions.DidYouMean(name.Text, candidates)} "
                    + "Correct the name, add the reference, or write Optional=\"true\".";
                diagnostics.Error(DiagnosticCode.AssemblyNotFound, origin.Location, message);
            }
        }
    }
}
