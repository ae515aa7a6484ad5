using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Passes;

/// <summary>Records the derived rules, so that <c>Shim.For</c> can tell that it runs with a woven file.</summary>
internal static class ShimLedger
{
    public static void Plan(WeavePlan plan, ModulePlan module)
    {
        foreach (var rule in module.Rules.Where(rule => rule.ShimmedSignature is not null && !rule.Origin.IsOptional))
        {
            module.Changes.Add(new Change(ChangeKind.Shimmed, rule.ShimmedSignature!, rule.Origin.Text));

            // A library may lose its last use without the tests being compiled again.
            if (rule is RedirectRule)
            {
                plan.Matcher.Matched(rule);
            }
        }
    }
}
