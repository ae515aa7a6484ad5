using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Linking;

/// <summary>
/// Finds the member behind a call to a stand-in. The call has only types; a message should have the member's names.
/// </summary>
internal sealed class RedirectedMembers(WeaveRecord record, IReadOnlyList<RedirectRule> rules, IAssemblySet assemblies)
{
    /// <summary>The member's shape and its rule; the call's own shape if the member is not in sight.</summary>
    public (CallShape Shape, RedirectRule? Rule) Behind(CallShape call)
    {
        var members =
            from owner in record.Changes
                .Where(change => change.Kind == ChangeKind.Redirected
                    && TypeNames.Split(change.Detail).Name == call.Method.Name)
                .Select(change => change.Subject.Split('#')[0])
                .Distinct()
            from method in assemblies.FindType(new TypePattern(owner))?.Methods ?? []
            where DelegateNames.For(method)[0] == call.Method.Name
            let shape = CallShape.OfUse(method)
            where HasSameParameters(shape, call)
            from rule in rules.Where(rule => rule.Method.Matches(method))
            orderby rule.Type.Matches(method.DeclaringType) descending
            select (new CallShape(method, shape.Self is null ? null : call.Parameters[0], shape.ReturnType), rule);
        return members.FirstOrDefault() is { rule: not null } found ? found : (call, null);
    }

    private static bool HasSameParameters(CallShape member, CallShape call) =>
        member.Parameters.Count == call.Parameters.Count
        && member.Generics.Count == call.Generics.Count
        && member.Parameters.Zip(call.Parameters, (declared, passed) => declared.SameAs(passed)
            || (declared == member.Self && passed.SelfAndSupertypes().Any(declared.SameAs))).All(fits => fits);
}
