using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Passes;

/// <summary>Makes types and members public, leaving out whatever would then clash or fail to load.</summary>
internal sealed class PublicizePass(WeavePlan plan)
{
    private readonly List<TypeDefinition> types = [];
    private readonly List<FieldDefinition> fields = [];
    private readonly Dictionary<MethodDefinition, PublicizeRule> methods = [];

    public static void Plan(WeavePlan plan) => new PublicizePass(plan).Plan();

    private static bool CanOpen(MethodDefinition method) => method switch
    {
        { IsPublic: true } or { Name: ".cctor" } or { IsVirtual: true, Name: "Finalize" } => false,
        { IsPrivate: true, HasOverrides: true } => false,

        // C# checks the accessibility of these in every derived record.
        { Name: "PrintMembers" or "get_EqualityContract" } => !method.HasAttribute(KnownAttributes.CompilerGenerated),
        _ => !method.HasCompilerName(),
    };

    // A field-like event's field has the event's name, and C# could then use neither.
    private static IEnumerable<FieldDefinition> Openable(TypeDefinition type, IEnumerable<FieldDefinition> fields)
    {
        var taken = new Lazy<HashSet<string>>(
            () => [.. type.Events.Concat<IMemberDefinition>(type.Properties).Select(each => each.Name)]);
        return fields.Where(field => !field.IsPublic && !field.HasCompilerName() && !taken.Value.Contains(field.Name));
    }

    // With a special name, so that a controller's helper does not become an action. See Originals.Undiscoverable.
    private static void Open(MethodDefinition method) =>
        (method.IsPublic, method.IsSpecialName) = (true, method.IsSpecialName || !method.IsStatic);

    private void Plan()
    {
        foreach (var module in plan.Modules)
        {
            module.Rules.OfType<PublicizeRule>().ForEach(rule => Select(module, rule));
        }

        if (methods.Keys.Any(method => method.IsVirtual))
        {
            KeepOverridesLoadable();
        }

        var changed = types.Where(type => !type.IsVisibleOutside())
            .Union(fields.Select(field => field.DeclaringType))
            .Union(methods.Keys.Select(method => method.DeclaringType))
            .ToLookup(type => type.Module, type => new Change(ChangeKind.Publicized, type.DisplayName()));
        plan.Modules.ForEach(module => module.Changes.AddRange(changed[module.Module]));
        plan.Add(() =>
        {
            types.ForEach(Access.MakePublic);
            fields.ForEach(field => field.IsPublic = true);
            methods.Keys.ForEach(Open);
        });
    }

    private void Select(ModulePlan module, PublicizeRule rule)
    {
        if (rule.Member is { } member)
        {
            SelectMembers([.. plan.Matcher.Candidates(rule, rule.Type, module).Where(IsWanted)], rule, member);
            return;
        }

        var withNested = plan.Matcher.Types(rule, rule.Type, module)
            .Where(IsWanted)
            .SelectMany(type => type.SelfAndNested().Where(each => each == type || !each.IsCompilerMade()))
            .Where(type => !plan.Removals.Contains(type) && !rule.Type.LeavesOut(type));
        withNested.Distinct().ForEach(type => Add(type, type.Fields, type.Methods, rule));

        bool IsWanted(TypeDefinition type) => rule.Type.IsExact || !IsPolyfill(type.Outermost());
    }

    private void SelectMembers(List<TypeDefinition> owners, PublicizeRule rule, MemberPattern member)
    {
        var found = owners
            .Select(type =>
                (Type: type, Fields: type.Fields.Where(member.Matches), Methods: member.Select(type.Methods)))
            .Where(each => each.Fields.Any() || each.Methods.Count > 0);
        var names =
            owners.SelectMany(type => type.Fields.Concat<IMemberDefinition>(type.Methods), (_, each) => each.Name);
        var miss = new Miss(owners.Count > 0 ? 1 : -1, $"No member of {rule.Type} matches '{member}'.");
        plan.Matcher.Expect(rule, found, miss.Offering(member.Text, names))
            .ForEach(each => Add(each.Type, each.Fields, each.Methods, rule));
    }

    private void Add(
        TypeDefinition type,
        IEnumerable<FieldDefinition> itsFields,
        IEnumerable<MethodDefinition> itsMethods,
        PublicizeRule rule)
    {
        types.Add(type);
        fields.AddRange(Openable(type, itsFields));
        itsMethods.Where(CanOpen).ForEach(method => methods[method] = rule);
    }

    /// <summary>A private copy of a type that the compiler or framework has too. Public, it is ambiguous.</summary>
    private bool IsPolyfill(TypeDefinition type) => type switch
    {
        { IsPublic: true } => false,
        { Namespace: KnownAttributes.CompilerServices or "System.Diagnostics.CodeAnalysis" } => true,
        _ when type.Namespace.Split('.')[0] == "System" =>
            plan.Assemblies.Framework.Any(module => module.GetType(type.Namespace, type.Name) is { IsPublic: true }),
        _ => type.HasAttribute(KnownAttributes.Embedded),
    };

    /// <summary>
    /// The runtime refuses an override that is less accessible than what it overrides. Overrides in the woven modules
    /// become public too; one in any other library keeps the methods above it as they are.
    /// </summary>
    private void KeepOverridesLoadable()
    {
        var dependents = methods.Keys.Select(method => method.Module).Distinct().SelectMany(plan.DependentsOf);
        var overrides = plan.Modules.Select(each => each.Module).Union(dependents)
            .SelectMany(module => module.GetTypes())
            .SelectMany(type => type.Methods)
            .Where(each => each is { IsVirtual: true, IsNewSlot: false, IsPublic: false } && !methods.ContainsKey(each))
            .ToLookup(method => plan.IsTarget(method.Module));
        foreach (var outsider in overrides[false])
        {
            if (OpenedAbove(outsider) is { } stuck && methods[stuck] is { Member.IsExact: true } rule)
            {
                plan.Diagnostics.Warning(
                    DiagnosticCode.OverrideBlocksPublicize,
                    rule.Location,
                    $"{stuck.Signature()} stays as it is: {outsider.Module.AssemblyName()} overrides it, "
                        + "and would then fail to load. Weave that assembly too.");
            }

            outsider.OverriddenMethods().ForEach(method => methods.Remove(method));
        }

        foreach (var method in overrides[true])
        {
            if (OpenedAbove(method) is { } opened)
            {
                methods[method] = methods[opened];
            }
        }

        MethodDefinition? OpenedAbove(MethodDefinition method) =>
            method.OverriddenMethods().FirstOrDefault(methods.ContainsKey);
    }
}
