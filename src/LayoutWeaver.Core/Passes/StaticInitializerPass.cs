using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Passes;

/// <summary>Drops static constructors, or turns them into methods that run when asked.</summary>
internal static class StaticInitializerPass
{
    public static void Plan(WeavePlan plan, ModulePlan module)
    {
        var claims = module.Rules.OfType<StaticInitializerRule>()
            .SelectMany(rule => Find(plan, module, rule), (rule, method) => (method, rule));
        foreach (var (initializer, rule) in plan.Settle(claims, rule => rule.Type.Specificity, (_, rule) => rule.Mode))
        {
            var type = initializer.DeclaringType;
            if (rule.Mode == InitializerMode.Skip)
            {
                module.Thinned.Add(type.Outermost());
                plan.Add(
                    module,
                    new Change(ChangeKind.Skipped, initializer.Signature()),
                    () => type.Methods.Remove(initializer));
            }
            else if (initializer.FindSibling(DelegateNames.StaticInitializerOriginal) is null)
            {
                plan.Add(module, new Change(ChangeKind.Deferred, initializer.Signature()), () => Defer(initializer));
            }
            else
            {
                var taken = $"{type.DisplayName()} already has a method {DelegateNames.StaticInitializerOriginal}";
                plan.Error(DiagnosticCode.NameTaken, rule, $"{taken}. Rename that method.");
            }
        }
    }

    private static IReadOnlyList<MethodDefinition> Find(WeavePlan plan, ModulePlan module, StaticInitializerRule rule)
    {
        var types = plan.Matcher.Candidates(rule, rule.Type, module);
        return types.Count == 0 ? [] : plan.Matcher.Expect(
            rule,
            types.SelectMany(type => type.Methods).Where(method => method.Name == ".cctor"),
            new Miss(1, $"{rule.Type} has no static constructor or static field initializer."));
    }

    private static void Defer(MethodDefinition initializer)
    {
        initializer.Name = DelegateNames.StaticInitializerOriginal;
        initializer.Attributes = Originals.Undiscoverable | MethodAttributes.Static;

        // The JIT compiler would take a readonly field's value, still zero, for a constant.
        foreach (var field in initializer.DeclaringType.Fields.Where(field => field.IsStatic))
        {
            field.IsInitOnly = false;
        }
    }
}
