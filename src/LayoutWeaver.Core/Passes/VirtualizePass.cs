using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rewriting;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Passes;

/// <summary>Lets subclasses override methods, and has every woven module call them virtually.</summary>
internal static class VirtualizePass
{
    private static readonly MemberPattern AnyMethod = new("*");

    public static void Plan(WeavePlan plan)
    {
        var opened = new HashSet<MethodDefinition>();
        foreach (var module in plan.Modules)
        {
            var methods = module.Rules.OfType<VirtualizeRule>().SelectMany(rule => Find(plan, module, rule));
            foreach (var method in methods.Where(IsClosed).Where(opened.Add))
            {
                plan.Add(module, new Change(ChangeKind.Virtualized, method.UniqueSignature()), () => Open(method));
            }
        }

        var calls = new VirtualCalls(opened);
        foreach (var module in opened.Count == 0 ? [] : plan.Modules)
        {
            plan.Add(() => module.Changes.AddRange(calls.RewriteIn(module.Module)));
        }
    }

    private static IReadOnlyList<MethodDefinition> Find(WeavePlan plan, ModulePlan module, VirtualizeRule rule)
    {
        var (types, pattern) = (plan.Matcher.Candidates(rule, rule.Type, module), rule.Method ?? AnyMethod);
        var all = types.Where(type => !type.IsValueType && !type.IsInterface && !type.IsDelegate())
            .SelectMany(type => type.Methods)
            .Where(method => method is { HasThis: true, IsConstructor: false } && !plan.Removals.Contains(method))
            .ToList();

        // No subclass sees a private method, unless a rule names and publicizes it.
        var methods = pattern.Select(all)
            .Where(method => pattern.IsExact || !(method.IsPrivate || method.IsOriginal()));
        var miss = new Miss(1, $"No instance method of a class {rule.Type} matches '{pattern}'.");
        return types.Count == 0
            ? []
            : plan.Matcher.Expect(rule, methods, miss.Offering(pattern.Text, all.Select(method => method.Name)));
    }

    private static bool IsClosed(MethodDefinition method) =>
        !method.IsVirtual || method.IsFinal || method.DeclaringType.IsSealed;

    private static void Open(MethodDefinition method)
    {
        method.IsNewSlot |= !method.IsVirtual;
        (method.IsVirtual, method.IsFinal, method.DeclaringType.IsSealed) = (true, false, false);
    }
}
