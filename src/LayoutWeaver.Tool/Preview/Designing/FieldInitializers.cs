using LayoutWeaver.Core.Metadata;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Tool.Preview.Designing;

/// <summary>
/// Keeps a field's initializer from costing a designer the whole picture. One may open a database, and the next make a
/// button that a handwritten <c>InitializeComponent</c> counts on.
/// </summary>
internal static class FieldInitializers
{
    /// <summary>Copies each plain one to a method named <c>&lt;Initialize&gt;field</c>, to be tried alone.</summary>
    public static void Extract(TypeDefinition type)
    {
        var statements = type.Methods.Where(method => method.IsInstanceConstructor() && method.HasIl())
            .SelectMany(Statements)
            .Where(statement => statement.Skip(1).All(IsPlain))
            .DistinctBy(statement => statement[^1].Operand);
        foreach (var statement in statements.ToList())
        {
            var name = $"<Initialize>{((FieldReference)statement[^1].Operand).Name}";
            var method = new MethodDefinition(name, MethodAttributes.Private, type.Module.TypeSystem.Void);
            foreach (var instruction in statement.Append(Instruction.Create(OpCodes.Ret)))
            {
                var copy = Instruction.Create(OpCodes.Nop);
                (copy.OpCode, copy.Operand) = (instruction.OpCode, instruction.Operand);
                method.Body.Instructions.Add(copy);
            }

            type.Methods.Add(method);
        }
    }

    /// <summary>Before it calls another constructor, C# loads <c>this</c> only to assign a field.</summary>
    private static IEnumerable<List<Instruction>> Statements(MethodDefinition constructor)
    {
        var type = constructor.DeclaringType;
        List<Instruction>? statement = null;
        foreach (var instruction in constructor.Body.Instructions.TakeWhile(each => !CallsConstructor(each, type)))
        {
            statement = instruction.OpCode == OpCodes.Ldarg_0 ? [] : statement;
            statement?.Add(instruction);
            if (statement is not null
                && instruction is { OpCode.Code: Code.Stfld, Operand: FieldReference field }
                && field.DeclaringType.GetElementType() == type)
            {
                yield return statement;
                statement = null;
            }
        }
    }

    private static bool CallsConstructor(Instruction instruction, TypeDefinition type) =>
        instruction is { OpCode.Code: Code.Call, Operand: MethodReference { Name: ".ctor" } callee }
        && (callee.DeclaringType.GetElementType() == type || callee.DeclaringType.FullName == type.BaseType.FullName);

    // What needs no argument, local or label can stand in another method.
    private static bool IsPlain(Instruction instruction) =>
        instruction.OpCode.FlowControl is FlowControl.Next or FlowControl.Call or FlowControl.Meta
        && instruction.Operand is not (ParameterReference or VariableReference)
        && instruction.OpCode.Code is not (>= Code.Ldarg_0 and <= Code.Stloc_3);
}
