using System.Reflection;
#if NET
using System.Diagnostics.CodeAnalysis;
using System.Reflection.Emit;
using LayoutWeaver.Listeners;
#endif

namespace LayoutWeaver.Shims;

/// <summary>Reaches spans and other ref structs by their place on a caller's stack, as they cannot be boxed.</summary>
#if NET
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = Reflect.NeedsJit)]
[UnconditionalSuppressMessage("Trimming", "IL2060", Justification = Reflect.NeedsJit)]
#endif
internal static class RefStructs
{
#if NET
    /// <summary>Copies a span of this type to an array; null for any other type.</summary>
    public static Func<nint, object>? Copier(Type type) =>
        type.Referent() is { IsGenericType: true } span
        && span.GetGenericTypeDefinition() is var kind && (kind == typeof(Span<>) || kind == typeof(ReadOnlySpan<>))
            ? typeof(RefStructs).GetMethod(nameof(Copy), BindingFlags.NonPublic | BindingFlags.Static)!
                .MakeGenericMethod(span.GenericTypeArguments).CreateDelegate<Func<nint, object>>()
            : null;

    /// <summary>Reflection cannot pass a ref struct, so this compiles the call.</summary>
    public static Func<object?[], nint[]?, object?> Caller(Delegate target, MethodInfo invoke)
    {
        Type[] parameters = [typeof(Delegate), typeof(object[]), typeof(nint[])];
        var caller = new DynamicMethod("Shim", typeof(object), parameters, restrictedSkipVisibility: true);
        var il = caller.GetILGenerator();
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Castclass, target.GetType());
        var copies = invoke.GetParameters().Select(parameter => Pass(il, parameter)).ToList();
        il.Emit(OpCodes.Callvirt, invoke);
        if (invoke.ReturnType == typeof(void))
        {
            il.Emit(OpCodes.Ldnull);
        }
        else
        {
            il.Emit(OpCodes.Box, invoke.ReturnType);
        }

        foreach (var position in Enumerable.Range(0, copies.Count).Where(position => copies[position] is not null))
        {
            il.Emit(OpCodes.Ldarg_1);
            il.Emit(OpCodes.Ldc_I4, position);
            il.Emit(OpCodes.Ldloc, copies[position]!);
            il.Emit(OpCodes.Box, copies[position]!.LocalType);
            il.Emit(OpCodes.Stelem_Ref);
        }

        il.Emit(OpCodes.Ret);
        return caller.CreateDelegate<Func<object?[], nint[]?, object?>>(target);
    }

    /// <summary>Pushes one argument. Returns the local that holds it, if it must be copied back.</summary>
    private static LocalBuilder? Pass(ILGenerator il, ParameterInfo parameter)
    {
        var (type, isByRef) = (parameter.ParameterType.Referent(), parameter.ParameterType.IsByRef);
        il.Emit(type.IsByRefLike ? OpCodes.Ldarg_2 : OpCodes.Ldarg_1);
        il.Emit(OpCodes.Ldc_I4, parameter.Position);
        if (type.IsByRefLike)
        {
            il.Emit(OpCodes.Ldelem_I);
            if (!isByRef)
            {
                il.Emit(OpCodes.Ldobj, type);
            }

            return null;
        }

        var copy = il.DeclareLocal(type.IsPointer ? typeof(nint) : type);
        il.Emit(OpCodes.Ldelem_Ref);
        il.Emit(OpCodes.Unbox_Any, copy.LocalType);
        il.Emit(OpCodes.Stloc, copy);
        il.Emit(isByRef ? OpCodes.Ldloca : OpCodes.Ldloc, copy);
        return isByRef ? copy : null;
    }

    // Both kinds of span are laid out alike.
#pragma warning disable CS8500
    private static unsafe T[] Copy<T>(nint address) => ((ReadOnlySpan<T>*)address)->ToArray();
#pragma warning restore CS8500
#else
    public static Func<nint, object>? Copier(Type type) => null;

    public static Func<object?[], nint[]?, object?> Caller(Delegate target, MethodInfo invoke) =>
        throw new NotSupportedException("A shim can take a ref struct only on .NET 8 or later.");
#endif
}
