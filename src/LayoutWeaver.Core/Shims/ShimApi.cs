using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Shims;

/// <summary>Recognizes the calls of <c>LayoutWeaver.Shim</c> in compiled code.</summary>
internal static class ShimApi
{
    public const string TypeName = "LayoutWeaver.Shim";

    /// <summary>The name of the member of the shim classes that an instruction calls; null if it calls none.</summary>
    public static string? ShimCall(this Instruction? instruction) =>
        instruction is { OpCode.Code: Code.Call or Code.Callvirt, Operand: MethodReference callee }
        && callee.Owner() is { Namespace: "LayoutWeaver", Name: "Shim" or "Shim`1" or "AsyncShims" }
            ? callee.Name
            : null;

    public static bool IsMatcher(this Instruction? instruction) => instruction.ShimCall() is "Any" or "Where";
}
