using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rewriting;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Passes;

/// <summary>Offers calls to the run-time listeners, for <c>Override</c> and <c>StubNatives</c>.</summary>
internal static class OverridePass
{
    public static void Plan(WeavePlan plan, ModulePlan module)
    {
        foreach (var (method, rule) in module.Claims.Of<OverrideRule>())
        {
            Add(ChangeKind.Overridden, method, rule.Fallback);
        }

        foreach (var (method, rule) in module.Claims.Stubs)
        {
            Add(ChangeKind.Stubbed, method, rule.Fallback);
        }

        void Add(ChangeKind kind, MethodDefinition method, Fallback fallback)
        {
            var listener = new ListenerCall(method, method.UniqueSignature(), NativeMethod.IsNative(method));
            plan.Add(module, new Change(kind, listener.Signature), () => MethodOverride.Apply(listener, fallback));
            if (fallback != Fallback.Original)
            {
                module.Thinned.Add(method.DeclaringType.Outermost());
            }
        }
    }
}
