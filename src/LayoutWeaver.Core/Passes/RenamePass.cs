using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rewriting;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Core.Passes;

/// <summary>Moves types aside. They keep referring to themselves, and all other code gets their replacements.</summary>
internal sealed class RenamePass(WeavePlan plan, ModulePlan module)
{
    private readonly HashSet<TypeDefinition> renamed = [];
    private readonly HashSet<TypeDefinition> successors = [];
    private readonly HashSet<string> newNames = [];

    public static void Plan(WeavePlan plan, ModulePlan module) => new RenamePass(plan, module).Plan();

    private static (string Namespace, string Name) NewName(TypeDefinition type, string? to)
    {
        var plain = TypeNames.WithoutArity(TypeNamePattern.Normalize(to ?? "_Original_" + type.Name));
        var (space, name) = TypeNames.Split(plain);
        return (space.Length == 0 || type.IsNested ? type.Namespace : space, name + type.AritySuffix());
    }

    private void Plan()
    {
        var rules = module.Rules.OfType<RenameRule>().ToList();
        var named = rules.SelectMany(rule => rule.Replacements).Select(module.Module.FindType).ToList();
        var claims =
            from rule in rules
            from type in plan.Matcher.Types(rule, rule.Type, module)
            where rule.Type.IsExact || !named.Contains(type)
            select (type, rule);
        var winners = plan.Settle(claims, rule => rule.Type.Specificity, Effect);
        renamed.UnionWith(winners.Select(each => each.Subject));

        var replacements = new List<TypeReplacement>();
        plan.Add(() => ReplacementRewrite.Apply(module.Module, replacements));
        replacements.AddRange(winners
            .Where(each => !IsWithinRenamed(each.Subject.DeclaringType))
            .Select(each => PlanRename(each.Subject, each.Rule))
            .WhereNotNull());
        module.Replacements.AddRange(replacements);
    }

    private bool IsWithinRenamed(TypeDefinition? type) => type?.SelfAndEnclosing().Any(renamed.Contains) == true;

    private object Effect(TypeDefinition type, RenameRule rule) =>
        (rule.To, rule.With, rule.With is null ? InBridge(type, rule) : null);

    private BridgeSite? InBridge(TypeDefinition type, RenameRule rule) =>
        type.IsNested ? null : plan.Bridges.Locate(module.Module, rule, type.FullName, elsewhere: true);

    private TypeReplacement? PlanRename(TypeDefinition type, RenameRule rule)
    {
        var (oldSpace, oldName) = (type.Namespace, type.Name);
        var (space, name) = NewName(type, rule.To);
        var fullName = type.IsNested ? $"{type.DeclaringType.FullName}/{name}" : TypeNames.Join(space, name);
        if (module.Module.GetType(fullName) is not null || !newNames.Add(fullName))
        {
            plan.Error(
                DiagnosticCode.NameTaken,
                rule,
                $"{type.DisplayName()} cannot be renamed to {fullName}: that name is taken. Choose another with 'To'.");
            return null;
        }

        var site = rule.With is { } with ? FindSuccessor(type, rule, with) : InBridge(type, rule);
        var successor = rule.With is null ? null : site?.Type;
        var target = site switch
        {
            { Type: not null } or { IsLate: true } => ReplacementTarget.At(site, type, rule, plan, module),
            _ => rule.With is null ? Vacancy(type) : null,
        };
        if (target is null)
        {
            return null;
        }

        var delegateClasses =
            module.DelegateClasses.Where(each => each.Served.IsWithin(type)).Select(each => each.Class);
        var replacement = new TypeReplacement(rule, type, target, [type, .. successor.OrNone(), .. delegateClasses]);
        plan.Add(module, new Change(ChangeKind.Renamed, type.DisplayName(), fullName), () =>
        {
            if (replacement.New.Scope is AssemblyNameReference bridge)
            {
                Forward(type, bridge, outer: null);
            }

            type.Move(type.DeclaringType, space, name);
            successor?.Move(type.DeclaringType, oldSpace, oldName);
            successor?.SetVisibility(type.Attributes);
        });
        return replacement;
    }

    private BridgeSite? FindSuccessor(TypeDefinition type, RenameRule rule, string with)
    {
        var found = module.Types.Find(new TypePattern(with))
            .Where(each => !plan.Removals.Contains(each))
            .OrderBy(each => each.Kind() != type.Kind())
            .FirstOrDefault();
        var assembly = module.Module.AssemblyName();
        if (found is null)
        {
            plan.Diagnostics.Add(BridgeLocator.NotFound(with, assembly, rule.Location, [module.Module]));
            return null;
        }

        if (IsWithinRenamed(found) || type.IsWithin(found) || !successors.Add(found))
        {
            plan.Error(
                DiagnosticCode.IncompatibleReplacement,
                rule,
                $"{with} cannot take over the name of {type.DisplayName()}: it is renamed itself, holds that type, "
                    + "or replaces another. Use a type of its own.");
            return null;
        }

        return new BridgeSite(assembly, with, found, IsLate: false);
    }

    /// <summary>No replacement is needed unless something uses the old name, which a later check finds out.</summary>
    private ReplacementTarget Vacancy(TypeDefinition type)
    {
        var oldName = new TypeReference(type.Namespace, type.Name, module.Module, module.Module, type.IsValueType)
        {
            DeclaringType = type.DeclaringType,
        };
        return new ReplacementTarget(() => oldName);
    }

    /// <summary>Leaves forwarders, so that assemblies compiled against the old name get the replacement too.</summary>
    private void Forward(TypeDefinition type, AssemblyNameReference bridge, ExportedType? outer)
    {
        var forwarder = new ExportedType(type.Namespace, type.Name, module.Module, bridge)
        {
            DeclaringType = outer,
            IsForwarder = outer is null,
        };
        module.Module.ExportedTypes.Add(forwarder);
        foreach (var nested in type.NestedTypes.Where(each => !each.IsNestedPrivate))
        {
            Forward(nested, bridge, forwarder);
        }
    }
}
