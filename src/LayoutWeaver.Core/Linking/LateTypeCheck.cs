using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Checks;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Linking;

/// <summary>Checks the types that Rename, Refactor and Redirect named in a bridge before it was compiled.</summary>
internal sealed class LateTypeCheck(WeavePlan plan, WovenAssemblies woven, BridgeEdits edits)
{
    public void Run()
    {
        foreach (var (module, record) in woven.All)
        {
            // Each of several rules may have named one type.
            foreach (var named in record.LateTypes.Where(each => edits.Bridge.IsNamed(each.Bridge))
                .GroupBy(each => (each.Name, each.Kind)))
            {
                var (late, rules) = (named.First(), named.Select(each => woven.FindRule(each.Rule)).WhereNotNull());
                var location = rules.FirstOrDefault()?.Location ?? new SourceLocation(module.Name);
                var uses = module.ReferencesTo(late.Bridge, late.Name).ToList();
                if (late.Kind.Length == 0
                    && !uses.Exists(use => use is FieldReference or MethodReference { HasThis: true }))
                {
                    var members = new RedirectedMembers(record, [.. rules.OfType<RedirectRule>()], plan.Assemblies);
                    CheckStandIns(late, uses.OfType<MethodReference>(), members, location);
                }
                else
                {
                    CheckReplacement(module, late, uses, location);
                }
            }
        }
    }

    private void CheckStandIns(
        LateType late, IEnumerable<MethodReference> calls, RedirectedMembers members, SourceLocation location)
    {
        // The class may hold delegates too, and those calls are checked apart.
        var delegated = woven.Delegates
            .Where(each => TypeLookup.MetadataName(each.Entry.Class) == late.Name)
            .SelectMany(each => new[] { each.Entry.Late?.Name, each.Entry.Late?.InnerName })
            .ToList();
        foreach (var call in calls)
        {
            var search = new DelegateSearch(CallShape.Of(call), [call.Name], late.DisplayName, Definition(late));
            if (search.Namesakes.FirstOrDefault(search.Shape.IsExactly) is { } target)
            {
                edits.Called.Add(target);
            }
            else if (!delegated.Contains(call.Name))
            {
                var (shape, rule) = members.Behind(search.Shape);
                var asWritten = search with { Shape = shape };
                plan.Diagnostics.Add(asWritten.Explain([], rule?.Location ?? location, late.Bridge));
            }
        }
    }

    private void CheckReplacement(
        ModuleDefinition module, LateType late, List<MemberReference> uses, SourceLocation location)
    {
        // Compiled dependents come through the forwarder that Rename left.
        var isForwarded = module.ExportedTypes.Any(each => each.FullName == late.Name);
        var dependents = plan.DependentsOf(module).Where(each => isForwarded && each != edits.Bridge).ToList();
        var outsideUses = dependents.SelectMany(each => each.ReferencesTo(module.AssemblyName(), late.Name)).ToList();
        if (Definition(late) is not { } type)
        {
            if (uses.Count + outsideUses.Count > 0)
            {
                plan.Diagnostics.Add(
                    BridgeLocator.NotFound(late.DisplayName, late.Bridge, location, plan.Assemblies.Libraries));
            }

            return;
        }

        if (late.Kind.Length > 0 && late.Kind != type.Kind())
        {
            plan.Diagnostics.Add(ReplacementTarget.WrongKind(type, late.Kind, location));
            return;
        }

        var missing = uses.Where(use => use.TryResolveMember() is null)
            .Concat(outsideUses.Where(use => !MemberUse.WorksFromOutside(use)))
            .Select(Findings.Member)
            .ToList();
        if (missing.Count > 0)
        {
            plan.Diagnostics.Add(Findings.Incomplete($"{late.DisplayName} in {late.Bridge}", missing, location));
        }

        var problems = dependents.Prepend(module)
            .SelectMany(user => user.GetTypes())
            .Where(each => each.SelfAndSupertypes().Any(supertype => supertype.TryResolve() == type))
            .SelectMany(Slots.Problems);
        foreach (var problem in problems)
        {
            var message = $"{problem}. Make the replacement agree with the type it replaces.";
            plan.Diagnostics.Error(DiagnosticCode.IncompatibleReplacement, location, message);
        }
    }

    private TypeDefinition? Definition(LateType late) => edits.Bridge.GetType(late.Name);
}
