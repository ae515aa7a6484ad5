using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Rewriting;

/// <summary>Puts a <see cref="ListenerCall"/> into a method.</summary>
internal static class MethodOverride
{
    public static void Apply(ListenerCall listener, Fallback fallback)
    {
        var method = listener.Source;
        if (fallback != Fallback.Original || method.IsInternalCall)
        {
            DetachedBody.TakeFrom(method);
            IlWriter.Append(method, il => listener.FallBack(listener.Offer(il), fallback));
        }
        else if (method.IsPInvokeImpl && Originals.Extract(method, DelegateNames.OriginalOf(method)) is { } import)
        {
            IlWriter.Append(method, il => CallBinding.Direct(CallShape.Of(method)).Emit(listener.Offer(il), import));
        }
        else
        {
            Prepend(listener);
        }
    }

    // The code stays where it is, so stack traces, symbols and reflection see the same method as before.
    private static void Prepend(ListenerCall listener)
    {
        var method = listener.Source;
        var split = method.IsInstanceConstructor() ? ConstructorSplit.Of(method) : null;
        var il = new IlWriter(method);
        var closure = split?.ClosureOnStack is { } type ? il.Store(type) : null;
        listener.Offer(il);
        if (closure is not null)
        {
            il.Load(closure);
        }

        il.InsertAt(split?.Head.Count ?? 0);
    }
}
