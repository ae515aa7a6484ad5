using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Emit;

/// <summary>Emits the return of a method that has nothing to say: zero, null or a completed task.</summary>
internal static class DefaultResult
{
    /// <summary>Pointers cannot be boxed or be generic arguments, so they travel as <c>nint</c>.</summary>
    public static TypeReference Carrier(this IlWriter il, TypeReference type) =>
        type.Referent().IsAnyPointer()
            ? il.Types.IntPtr
            : il.Own(type.Referent());

    /// <summary>Pushes a zero of the type.</summary>
    public static IlWriter LoadDefault(this IlWriter il, TypeReference type)
    {
        var zero = il.Local(type);
        return il.Emit(OpCodes.Ldloca, zero).Emit(OpCodes.Initobj, type).Load(zero);
    }

    public static void ReturnDefault(this IlWriter il, TypeReference result)
    {
        var declared = result.WithoutModifiers();
        var type = il.Carrier(declared);
        if (declared.IsByReference && declared.Referent().MayBeRefStruct())
        {
            // A ref struct has no home that outlives the call, so this is a null reference.
            il.Load(0).Emit(OpCodes.Conv_U);
        }
        else if (declared.IsByReference)
        {
            il.Call(il.Runtime.DefaultReference(type));
        }
        else if (type is not ArrayType
            && type.GetElementType() is { Namespace: "System.Threading.Tasks", Name: "Task" or "Task`1" })
        {
            il.Call(il.Runtime.CompletedTask(type));
        }
        else if (!declared.IsVoid())
        {
            il.LoadDefault(type);
        }

        il.Emit(OpCodes.Ret);
    }
}
