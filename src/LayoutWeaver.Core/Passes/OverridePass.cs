using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rewriting;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Core.Passes;

/// <summary>Offers calls to the run-time listeners, for <c>Override</c> and <c>StubNatives</c>.</summary>
internal static class OverridePass
{
    public static void Plan(WeavePlan plan, ModulePlan module)
    {
        // An earlier weave may have overridden the method, and a second offer would have a shim see each call twice.
        var overridden = module.Claims.Of<OverrideRule>().Where(each =>
            module.Record.Changes.Count == 0 || each.Rule.Fallback != Fallback.Original
            || !ListenerCall.IsIn(each.Method));
        foreach (var (method, rule) in overridden)
        {
            Add(ChangeKind.Overridden, method, rule.Fallback);
        }

        foreach (var (method, rule) in module.Claims.Stubs)
        {
            Add(ChangeKind.Stubbed, method, rule.Fallback);
        }

        void Add(ChangeKind kind, MethodDefinition method, Fallback fallback)
        {
            var hasOriginal = fallback == Fallback.Original && !method.IsInternalCall && !method.IsConstructor;
            var traits = (NativeMethod.IsNative(method) ? CallTraits.Native : CallTraits.None)
                | (hasOriginal ? CallTraits.HasOriginal : CallTraits.None);
            var listener = new ListenerCall(method, method.UniqueSignature(), traits);
            plan.Add(module, new Change(kind, listener.Signature), () => MethodOverride.Apply(listener, fallback));
            if (fallback != Fallback.Original)
            {
                module.Thinned.Add(method.DeclaringType.Outermost());
            }
        }
    }
}
