using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Passes;

/// <summary>Removes methods by what they return. An accessor takes its property or event along, and its twin.</summary>
internal static class DeleteReturnsPass
{
    public static void Plan(WeavePlan plan, ModulePlan module)
    {
        // The second accessor of a pair has gone with the first.
        var claims = module.Claims.Of<DeleteReturnsRule>().Where(each => !plan.Removals.Contains(each.Method));
        foreach (var (matched, rule) in claims)
        {
            var type = matched.DeclaringType;
            var property =
                type.Properties.FirstOrDefault(each => each.GetMethod == matched || each.SetMethod == matched);
            var @event = type.Events.FirstOrDefault(each => each.AddMethod == matched || each.RemoveMethod == matched);
            MethodDefinition?[] methods =
                [matched, property?.GetMethod, property?.SetMethod, @event?.AddMethod, @event?.RemoveMethod];
            module.Thinned.Add(type.Outermost());
            foreach (var method in methods.WhereNotNull().Where(method => !plan.Removals.Contains(method)))
            {
                plan.Removals.Add(method, rule);
                plan.Add(module, new Change(ChangeKind.Deleted, method.Signature()), () => type.Methods.Remove(method));
            }

            plan.Add(() =>
            {
                type.Properties.Remove(property);
                type.Events.Remove(@event);
            });
        }
    }
}
