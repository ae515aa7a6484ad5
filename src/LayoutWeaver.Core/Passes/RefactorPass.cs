using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rewriting;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Core.Passes;

/// <summary>Makes every reference to a type mean another, and drops the old definition.</summary>
internal sealed class RefactorPass(WeavePlan plan, ModulePlan module)
{
    private readonly HashSet<string> refactored = [];

    public static void Plan(WeavePlan plan, ModulePlan module)
    {
        if (module.Rules.OfType<RefactorRule>().Any())
        {
            new RefactorPass(plan, module).Plan();
        }
    }

    private static bool IsBuiltIn(TypeReference type) => type.Namespace == "System"
        && (TypeKeywords.Shorten(type.Name) != type.Name || type.Name is "ValueType" or "Enum" or "MulticastDelegate");

    private void Plan()
    {
        var index = new TypeIndex<TypeReference>(module.Types.All.Concat(ForeignTypes()));
        var place = $"that {module.Module.AssemblyName()} defines or uses";
        var claims =
            from rule in module.Rules.OfType<RefactorRule>()
            let target = new TypePattern(rule.To)
            from type in plan.Matcher.Types(rule, rule.Type, index, place)
            where rule.Type.IsExact || !type.SelfAndEnclosing().Any(target.Matches)
            select (type, rule);
        var winners = plan.Settle(claims, rule => rule.Type.Specificity, Locate);
        refactored.UnionWith(winners.Select(each => each.Subject.FullName));

        // A nested type that a glob caught goes with the type around it.
        var replacements = new List<TypeReplacement>();
        plan.Add(() => ReplacementRewrite.Apply(module.Module, replacements));
        replacements.AddRange(winners
            .Where(each => each.Rule.Type.IsExact || !IsWithinRefactored(each.Subject.DeclaringType))
            .Select(each => PlanRefactor(each.Subject, each.Rule))
            .WhereNotNull());
        module.Replacements.AddRange(replacements);
    }

    private bool IsWithinRefactored(TypeReference? type) =>
        type?.SelfAndEnclosing().Any(each => refactored.Contains(each.FullName)) == true;

    // The TypeRef table would miss those that only an attribute's argument names.
    private IEnumerable<TypeReference> ForeignTypes() => TypeDependencies.Of(module.Module)
        .Where(type => !type.IsDefinition)
        .SelectMany(TypeFacts.SelfAndEnclosing)
        .GroupBy(type => type.FullName, (_, same) => same.First());

    private BridgeSite Locate(TypeReference old, RefactorRule rule)
    {
        var name = rule.To.IndexOfAny(['{', '`']) < 0 ? rule.To + old.AritySuffix() : rule.To;
        var site = plan.Bridges.Locate(module.Module, rule, name);
        if (site.Type is not null || rule.Origin.Bridge is not null
            || name.Split('.')[0] is not ("System" or "Microsoft"))
        {
            return site;
        }

        var definitions = plan.Assemblies.Framework.Select(each => each.FindType(name)).WhereNotNull();
        return definitions.FirstOrDefault(TypeFacts.IsVisibleOutside) is { } type
            ? new BridgeSite(type.AssemblyName(), name, type, IsLate: false)
            : site;
    }

    private TypeReplacement? PlanRefactor(TypeReference old, RefactorRule rule)
    {
        var site = Locate(old, rule);
        if (site is { Type: null, IsLate: false })
        {
            plan.Bridges.ReportNotFound(rule, site);
            return null;
        }

        if (WhyNot(old, site.Type) is { } reason)
        {
            var message = $"{old.DisplayName()} cannot be replaced by {rule.To}: {reason}.";
            plan.Error(DiagnosticCode.IncompatibleReplacement, rule, message);
            return null;
        }

        if (ReplacementTarget.At(site, old, rule, plan, module) is not { } target)
        {
            return null;
        }

        module.Changes.Add(new Change(ChangeKind.Refactored, old.DisplayName(), site.TypeName));
        if (old is not TypeDefinition definition)
        {
            // Another assembly's type lives on, so its replacement may wrap it or derive from it.
            return new TypeReplacement(rule, old, target, exempt: [.. site.Type.OrNone()]);
        }

        plan.Removals.Add(definition, rule);
        plan.Add(definition.Detach);
        return new TypeReplacement(rule, old, target, exempt: []);
    }

    private string? WhyNot(TypeReference old, TypeDefinition? replacement)
    {
        if (module.Replacements.Find(each => each.Exempts(old as TypeDefinition)) is { Rule: var rename })
        {
            return $"{rename} at {rename.Location} needs it. Remove one of the two rules";
        }

        if (IsBuiltIn(old))
        {
            return "the runtime has it built in. Use <Redirect> on its members";
        }

        if (IsWithinRefactored(replacement))
        {
            return "that type is itself replaced. Name the final one";
        }

        return old.IsDefinition && replacement?.SelfAndSupertypes().Any(each => each.TryResolve() == old) == true
            ? "the replacement derives from it, and its definition is dropped. Use <Rename With=\"...\">"
            : null;
    }
}
