using LayoutWeaver.Core.ApiCheck;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using Mono.Cecil;

namespace LayoutWeaver.Tool.Dependencies;

/// <summary>One step of a chain.</summary>
/// <param name="Type">The type that is kept.</param>
/// <param name="Because">The member of the step before that needs it, or what makes it a root.</param>
internal sealed record Link(string Type, string Because);

/// <summary>Explains why a type stays: the shortest chain of dependencies from a root to it.</summary>
internal static class KeepChain
{
    /// <summary>The type may be defined in the modules, or only be used by them.</summary>
    /// <exception cref="BadInputException">The name means no type, or several.</exception>
    public static TypeReference FindType(IReadOnlyList<ModuleDefinition> modules, string name)
    {
        var index = new TypeIndex<TypeReference>(modules.SelectMany(module => module.GetTypes())
            .Concat(modules.SelectMany(module => module.GetTypeReferences()))
            .DistinctBy(type => type.FullName));
        var found = TypeSearch.Find(index, name, "The inputs neither define nor use a type");
        return found is [var first, var second, ..]
            ? throw new BadInputException(
                $"'{name}' means {found.Count} types, such as {first.DisplayName()} and {second.DisplayName()}.")
            : found[0];
    }

    /// <summary>By the very graph that <c>Keep</c> and <c>Exclude</c> use. Empty when the type is dropped.</summary>
    /// <exception cref="JobFailedException">The rules do not fit the inputs.</exception>
    public static IReadOnlyList<Link> ByRules(WeaveRequest request, TypeReference type)
    {
        var diagnostics = new DiagnosticBag();
        var plan = new WeavePlan(request, diagnostics);
        var kept = new KeepGraph(plan).Reach();
        plan.Matcher.Report(diagnostics);
        return diagnostics.HasErrors ? throw new JobFailedException([.. diagnostics]) : Trace(kept, type, root =>
        {
            var rules = request.Targets.First(target => target.Module == root.Module).Rules.OfType<KeepRule>().ToList();
            return rules.Count == 0 ? "its assembly has no <Keep>"
                : TypeDependencies.AlwaysNeededBy(root.Module).Contains(root) ? "the assembly itself needs it"
                : rules.Find(rule => root.SelfAndEnclosing().Any(level => Names(rule, level)))?.ToString()
                    ?? "a rule names it";
        });
    }

    /// <summary>Without rules, the roots are a program's entry point and a library's other public types.</summary>
    public static IReadOnlyList<Link> ByVisibility(IReadOnlyList<ModuleDefinition> modules, TypeReference type)
    {
        var exported = modules.Any(module => module.EntryPoint is not null)
            ? []
            : modules.SelectMany(module => module.GetTypes()).Where(TypeFacts.IsVisibleOutside).ToList();
        var others = exported.Where(each => !each.SelfAndEnclosing().Contains(type));
        var kept = TypeDependencies.Closure(
            modules.SelectMany(TypeDependencies.AlwaysNeededBy).Concat(others),
            each => modules.Contains(each.Module),
            TypeDependencies.Of);
        if (type is TypeDefinition own && exported.Contains(own))
        {
            kept.TryAdd(own, null);
        }

        return Trace(kept, type, root =>
            root == root.Module.EntryPoint?.DeclaringType ? "it has the entry point"
            : exported.Contains(root) ? "it is public"
            : "the assembly itself needs it");
    }

    private static bool Names(KeepRule rule, TypeDefinition type) => rule.Type?.Matches(type) != false
        && (rule.DerivedFrom is null
            || type.SelfAndSupertypes().Any(each => rule.DerivedFrom.Matches(each.GetElementType())));

    private static List<Link> Trace(
        Dictionary<TypeDefinition, TypeDefinition?> kept,
        TypeReference type,
        Func<TypeDefinition, string> explainRoot)
    {
        // A type of another assembly is not in the graph, so the chain ends at its nearest user.
        var last = type as TypeDefinition ?? kept.Keys
            .Where(user => TypeDependencies.Of(user).Any(each => each.FullName == type.FullName))
            .MinBy(user => PathTo(user).Count);
        if (last is null || !kept.ContainsKey(last))
        {
            return [];
        }

        var path = PathTo(last);
        var steps = path.Zip(
            path.Skip(1).Concat<TypeReference>(last == type ? [] : [type]),
            (user, used) => new Link(used.DisplayName(), Cause(user, used)));
        return
        [
            new Link(path[0].DisplayName(), explainRoot(path[0])),
            .. steps.Where(step => !step.Type.Contains('<')),
        ];

        List<TypeDefinition> PathTo(TypeDefinition end) => kept[end] is { } before ? [.. PathTo(before), end] : [end];
    }

    private static string Cause(TypeDefinition user, TypeReference used)
    {
        var members = new List<IMemberDefinition?>();
        new UseWalker(use =>
            members.AddRange(use.Used is TypeReference type && type.FullName == used.FullName ? [use.User] : []))
            .WalkType(user);
        return members is [{ } member, ..] ? $"{SourceNames.OfOrigin(member)} uses it"
            : user.DeclaringType == used ? $"{user.DisplayName()} is nested in it"
            : $"it holds the delegates of {user.DisplayName()}";
    }
}
