using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Reflection;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Listeners;

/// <summary>Calls a woven method again, past its listeners. Its real code has stayed where it was.</summary>
internal static class OriginalCode
{
    [ThreadStatic]
    private static string? entering;

    /// <summary>True once, for the call that <see cref="Call"/> makes.</summary>
    public static bool IsEntering(string signature)
    {
        if (entering is null || entering != signature)
        {
            return false;
        }

        entering = null;
        return true;
    }

    public static object? Call(MethodCall call)
    {
        if (call.Method is not { } method || !call.Has(CallTraits.HasOriginal))
        {
            throw new InvalidOperationException(
                $"The real code of {call} cannot be called. That takes a listener, and <Redirect> or a method that is "
                + "no constructor and has Fallback=\"Original\".");
        }

        if (method.GetParameters().Select(each => each.ParameterType).Append(method.DeclaringType!)
            .Append((method as MethodInfo)?.ReturnType ?? typeof(void)).Any(Reflect.IsRefStruct))
        {
            throw new InvalidOperationException(
                $"The real code of {call} cannot be called with boxed values, since it has a ref struct. Use a shim.");
        }

        call.MayHaveChangedInstance = true;
        entering = call.Has(CallTraits.Use) ? null : call.Signature;
        try
        {
            return Reflect.Unwrapped(() => Invoke(method, call));
        }
        finally
        {
            entering = null;
        }
    }

    private static object? Invoke(MethodBase method, MethodCall call) => method switch
    {
        ConstructorInfo constructor => constructor.Invoke(call.Arguments),
        MethodInfo { IsVirtual: true, IsFinal: false } open
            when !call.Has(CallTraits.Use) && call.Instance!.GetType() != open.DeclaringType =>
            InvokeAsBase(open, call),
        _ => method.Invoke(call.Instance, call.Arguments),
    };

    // Reflection would dispatch to an override, which may be the very caller.
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = Reflect.NeedsJit)]
    [UnconditionalSuppressMessage("Trimming", "IL2072", Justification = Reflect.NeedsJit)]
    private static object? InvokeAsBase(MethodInfo method, MethodCall call)
    {
        var type = Expression.GetDelegateType(
            [.. method.GetParameters().Select(each => each.ParameterType), method.ReturnType]);
        var direct = (Delegate)Activator.CreateInstance(type, call.Instance, method.MethodHandle.GetFunctionPointer())!;
        return direct.DynamicInvoke(call.Arguments);
    }
}
