using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Rewriting;

/// <summary>Rewrites one use of a method as a use of a static one. Branches must be in their long forms.</summary>
internal static class CallSiteRewrite
{
    /// <param name="host">The method that now holds the use, which may be an <c>_Original</c>.</param>
    /// <param name="use">The use.</param>
    /// <param name="target">The static method, with its generic arguments.</param>
    /// <param name="takesStructByValue">Whether it takes a struct receiver by value rather than by reference.</param>
    public static void Apply(MethodDefinition host, CallSiteUse use, MethodReference target, bool takesStructByValue)
    {
        var (il, instruction) = (new IlWriter(host), use.Instruction);
        if (use.IsMethodGroup)
        {
            // A delegate to a static method may be closed over its first argument, so the receiver stays as it is.
            (instruction.OpCode.Code == Code.Ldvirtftn ? il.Emit(OpCodes.Pop) : il).Emit(OpCodes.Ldftn, target);
        }
        else if (use.Constrained is { } receiver && use.Struct is null)
        {
            CallBoxed(il, use, target, receiver);
        }
        else if (takesStructByValue)
        {
            BeneathArguments(il, use, () => il.Emit(OpCodes.Ldobj, use.Struct ?? use.Callee.DeclaringType));
            il.Call(target);
        }
        else if (use.Callee.IsInstanceConstructor() && instruction.OpCode.Code == Code.Call)
        {
            // A struct that is constructed in place.
            il.Call(target).Emit(OpCodes.Stobj, use.Callee.DeclaringType);
        }
        else
        {
            il.Call(target);
        }

        if (instruction.Previous?.OpCode.Code is Code.Constrained or Code.Tail)
        {
            instruction.Previous.Erase();
        }

        il.Replace(instruction);
    }

    /// <summary>The receiver may be a struct that the call changes, so the box is copied back.</summary>
    private static void CallBoxed(IlWriter il, CallSiteUse use, MethodReference target, TypeReference receiver)
    {
        var (address, box) = (il.Local(new ByReferenceType(receiver)), il.Local(il.Types.Object));
        BeneathArguments(il, use, () => il.Emit(OpCodes.Dup).Emit(OpCodes.Stloc, address)
            .Emit(OpCodes.Ldobj, receiver).Emit(OpCodes.Box, receiver).Emit(OpCodes.Dup).Emit(OpCodes.Stloc, box));

        // Only a struct's default value boxes to something.
        var end = IlWriter.Label();
        il.Call(target).LoadDefault(receiver).Emit(OpCodes.Box, receiver).IsNotNull().BranchUnless(end);
        il.Load(address).Load(box).Emit(OpCodes.Unbox_Any, receiver).Emit(OpCodes.Stobj, receiver).Add(end);
    }

    private static void BeneathArguments(IlWriter il, CallSiteUse use, Action emit)
    {
        var saved = il.StoreAll(use.Callee.Parameters.Select(each => use.Callee.Closed(each.ParameterType)));
        emit();
        saved.ForEach(local => il.Load(local));
    }
}
