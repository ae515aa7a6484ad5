using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Emit;

/// <summary>The receiver or one argument of a call that is offered to listeners.</summary>
/// <param name="Position">Its place among the arguments of the method being written.</param>
/// <param name="Type">Its type; by reference for a struct's receiver.</param>
/// <param name="Modifier"><c>ref </c>, <c>out </c>, <c>in </c> or nothing.</param>
internal sealed record Operand(int Position, TypeReference Type, string Modifier)
{
    public bool IsRefStruct => Type.Referent().MayBeRefStruct();

    public bool IsOut => Modifier == "out ";

    public bool IsWritten => Modifier is "ref " or "out ";

    public bool IsByReference => Type.WithoutModifiers().IsByReference;

    public void Clear(IlWriter il) => il.LoadArgument(Position).Emit(OpCodes.Initobj, il.Carrier(Type));

    public IlWriter PushAddress(IlWriter il) =>
        (IsByReference ? il.LoadArgument(Position) : il.LoadAddress(Position)).Emit(OpCodes.Conv_U);

    /// <summary>An <c>out</c> parameter is not touched yet, since it may be the same variable as another.</summary>
    public IlWriter PushBoxed(IlWriter il)
    {
        if (IsRefStruct)
        {
            return il.Emit(OpCodes.Ldnull);
        }

        var carrier = il.Carrier(Type);
        _ = IsOut ? il.LoadDefault(carrier)
            : IsByReference ? il.LoadArgument(Position).Emit(OpCodes.Ldobj, carrier)
            : il.LoadArgument(Position);
        return il.Box(carrier);
    }
}
