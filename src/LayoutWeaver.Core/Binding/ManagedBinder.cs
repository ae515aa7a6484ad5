using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Binding;

/// <summary>Binds a woven method and a method of a bridge by their managed signatures.</summary>
/// <param name="bridge">The bridge's module. A type that it cannot name may be declared by a stand-in.</param>
internal sealed class ManagedBinder(ModuleDefinition bridge)
{
    /// <summary>From the woven method to its delegate.</summary>
    public CallBinding? BindDelegate(CallShape woven, CallShape target)
    {
        var arguments = woven.Parameters.Zip(target.Parameters, (from, to) =>
            Convert(from, to, CannotName(from))
            ?? (woven.IsStructSelf(from)
                ? ManagedConversions.FromThis(from.Referent(), to, woven.Method.MayChangeStruct())
                : null));
        return Comparable(woven, target)
            ? CallBinding.From(woven, arguments, Result(target, woven, woven.ReturnType))
            : null;
    }

    /// <summary>From an <c>[Original]</c> declaration back to the moved code, with whatever a delegate takes.</summary>
    public CallBinding? BindOriginal(CallShape declared, CallShape original)
    {
        var arguments = declared.Parameters.Zip(original.Parameters, (from, to) =>
            Convert(from, to, allowsStandIn: true)
            ?? (original.IsStructSelf(to) ? ManagedConversions.ToThis(from, to.Referent()) : null));
        return Comparable(declared, original)
            ? CallBinding.From(declared, arguments, Result(original, declared, original.ReturnType))
            : null;
    }

    private static bool Comparable(CallShape caller, CallShape callee) =>
        caller.Parameters.Count == callee.Parameters.Count && GenericConstraints.Allow(caller, callee);

    private static Conversion? Convert(TypeReference from, TypeReference to, bool allowsStandIn) =>
        ManagedConversions.Plain(from, to) ?? (allowsStandIn ? ManagedConversions.ByStandIn(from, to) : null);

    private Conversion? Result(CallShape callee, CallShape caller, TypeReference wovenType) =>
        Convert(callee.ReturnType.WithoutModifiers(), caller.ReturnType.WithoutModifiers(), CannotName(wovenType));

    private bool CannotName(TypeReference type) => type.NamedTypes().Any(named =>
    {
        if (named.TryResolve() is not { } definition || definition.Module == bridge || definition.IsInCoreLibrary())
        {
            return false;
        }

        var isReferenced = bridge.References(named.AssemblyName()) || bridge.References(definition.AssemblyName());
        return !isReferenced || !definition.IsVisibleOutside();
    });
}
