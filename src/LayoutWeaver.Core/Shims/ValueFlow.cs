using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Shims;

/// <summary>Where the values in a method come from. Its instructions must be in their long forms.</summary>
internal sealed class ValueFlow(MethodBody body)
{
    public StackFlow Stack { get; } = new(body);

    /// <summary>The instruction that made an operand, through the copies that a compiler makes of it.</summary>
    public Instruction? OriginOf(Instruction consumer, int operand) => Stack.ProducerOf(consumer, operand) switch
    {
        { OpCode.Code: Code.Dup } copy => OriginOf(copy, 0),
        { OpCode.Code: Code.Ldloc or Code.Ldloca } load when StoreBefore(load, Code.Stloc) is { } store =>
            OriginOf(store, 0),

        // A variable of an async method.
        { OpCode.Code: Code.Ldfld } load when StoreBefore(load, Code.Stfld) is { } store => OriginOf(store, 1),
        var other => other,
    };

    /// <summary>The declared type of what an instruction pushes, without <c>ref</c>; null if it is unknown.</summary>
    public TypeReference? TypeOf(Instruction? producer) => (producer?.Operand switch
    {
        _ when producer?.OpCode.Code is Code.Dup or Code.Ldind_Ref => TypeOf(Stack.ProducerOf(producer, 0)),
        _ when producer?.OpCode.Code is Code.Ldelem_Ref =>
            (TypeOf(Stack.ProducerOf(producer, 0)) as ArrayType)?.ElementType,
        ParameterDefinition parameter => parameter.ParameterType,
        VariableDefinition local => local.VariableType,
        FieldReference field => field.FieldType.InContextOf(field.DeclaringType),
        MethodReference made when producer.OpCode.Code == Code.Newobj => made.DeclaringType,
        MethodReference called => called.Closed(called.ReturnType),
        TypeReference type when producer.OpCode.Code is not (Code.Newarr or Code.Ldtoken) => type,
        string => body.Method.Module.TypeSystem.String,
        _ => null,
    })?.Referent();

    private static Instruction? StoreBefore(Instruction load, Code code)
    {
        var store = load.Previous;
        while (store is not null && !(store.OpCode.Code == code && $"{store.Operand}" == $"{load.Operand}"))
        {
            store = store.Previous;
        }

        return store;
    }
}
