using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Emit;

/// <summary>Collects instructions for one method, to be put into its body in one piece.</summary>
internal sealed class IlWriter(MethodDefinition method)
{
    private static readonly OpCode[] FirstArguments =
        [OpCodes.Ldarg_0, OpCodes.Ldarg_1, OpCodes.Ldarg_2, OpCodes.Ldarg_3];

    private readonly List<Instruction> instructions = [];

    public MethodDefinition Method => method;

    public ModuleDefinition Module => method.Module;

    public TypeSystem Types => Module.TypeSystem;

    public BridgeRuntime Runtime => new(Module);

    public int Count => instructions.Count;

    public Instruction this[int index] => instructions[index];

    /// <summary>Adds code at the end of a method.</summary>
    public static void Append(MethodDefinition method, Action<IlWriter> emit)
    {
        var il = new IlWriter(method);
        emit(il);
        method.Body.Instructions.AddRange(il.instructions);
    }

    public static Instruction Label() => Instruction.Create(OpCodes.Nop);

    /// <summary>Adopts a type from a like-shaped method, whose generic parameters become this method's.</summary>
    public TypeReference Own(TypeReference type) => Module.Adopt(type.WithoutModifiers())
        .Map(leaf => leaf is GenericParameter parameter ? method.AllGenericParameters()[parameter.Ordinal()] : leaf);

    /// <summary>A reference to a like-shaped method, with this method's generic parameters as its arguments.</summary>
    public MethodReference Own(MethodDefinition other)
    {
        var (generics, typeArity) = (method.AllGenericParameters(), other.DeclaringType.GenericParameters.Count);
        var reference = typeArity == 0
            ? Module.Adopt(other)
            : other.CopyOnto(Module.Adopt(other.DeclaringType).Instantiate(generics.Take(typeArity)), Module.Adopt);
        return reference.Instantiate(generics.Skip(typeArity));
    }

    public VariableDefinition Local(TypeReference type)
    {
        var local = new VariableDefinition(type);
        method.Body.Variables.Add(local);
        return local;
    }

    public IlWriter Add(Instruction instruction)
    {
        instructions.Add(instruction);
        return this;
    }

    public IlWriter Emit(OpCode code) => Add(Instruction.Create(code));

    public IlWriter Emit(OpCode code, TypeReference type) => Add(Instruction.Create(code, type));

    public IlWriter Emit(OpCode code, MethodReference target) => Add(Instruction.Create(code, target));

    public IlWriter Emit(OpCode code, VariableDefinition local) => Add(Instruction.Create(code, local));

    public IlWriter Emit(OpCode code, Instruction label) => Add(Instruction.Create(code, label));

    public IlWriter Call(MethodReference target) => Emit(OpCodes.Call, target);

    public IlWriter Load(int value) => Add(Instruction.Create(OpCodes.Ldc_I4, value));

    public IlWriter Load(string text) => Add(Instruction.Create(OpCodes.Ldstr, text));

    public IlWriter Load(VariableDefinition local) => Emit(OpCodes.Ldloc, local);

    /// <summary>Pushes a <see cref="Type"/>, as <c>typeof</c> does.</summary>
    public IlWriter LoadType(TypeReference type)
    {
        var (result, handle) = (Module.CoreType("System", nameof(Type)), Module.CoreStruct(nameof(RuntimeTypeHandle)));
        return Emit(OpCodes.Ldtoken, type).Call(result.StaticMethod(nameof(Type.GetTypeFromHandle), result, handle));
    }

    /// <summary>Loads an argument by its position, counting <c>this</c>.</summary>
    public IlWriter LoadArgument(int position) => position < FirstArguments.Length
        ? Emit(FirstArguments[position])
        : Add(Instruction.Create(OpCodes.Ldarg, method.Parameters[position - (method.HasThis ? 1 : 0)]));

    /// <summary>Loads the address of an argument that is not <c>this</c>.</summary>
    public IlWriter LoadAddress(int position) =>
        Add(Instruction.Create(OpCodes.Ldarga, method.Parameters[position - (method.HasThis ? 1 : 0)]));

    /// <summary>Pushes the handles of a method and of its type.</summary>
    public IlWriter LoadHandles(MethodReference target) =>
        Emit(OpCodes.Ldtoken, target).Emit(OpCodes.Ldtoken, target.DeclaringType);

    /// <summary>Pops a bool, and jumps if it is false. In users' code, that adds no branch to their coverage.</summary>
    public IlWriter BranchUnless(Instruction label) => method.DebugInformation.HasSequencePoints
        ? Add(Instruction.Create(OpCodes.Ldsfld, Helpers.False(Module))).Emit(OpCodes.Beq, label)
        : Emit(OpCodes.Brfalse, label);

    /// <summary>Pushes an array of the objects that <paramref name="push"/> pushes.</summary>
    public IlWriter LoadObjects<T>(IReadOnlyList<T> items, Action<T> push)
    {
        Load(items.Count).Emit(OpCodes.Newarr, Types.Object);
        for (var index = 0; index < items.Count; index++)
        {
            Emit(OpCodes.Dup).Load(index);
            push(items[index]);
            Emit(OpCodes.Stelem_Ref);
        }

        return this;
    }

    /// <summary>Turns a value of this type into an object.</summary>
    public IlWriter Box(TypeReference type) =>
        type.IsValueType || type.IsGenericParameter ? Emit(OpCodes.Box, type) : this;

    /// <summary>Turns a reference into a bool.</summary>
    public IlWriter IsNotNull() => Emit(OpCodes.Ldnull).Emit(OpCodes.Cgt_Un);

    /// <summary>Turns an integer into a bool.</summary>
    public IlWriter IsNotZero() => Load(0).Emit(OpCodes.Cgt_Un);

    /// <summary>Pops the top of the stack into a new local.</summary>
    public VariableDefinition Store(TypeReference type)
    {
        var local = Local(type);
        Emit(OpCodes.Stloc, local);
        return local;
    }

    /// <summary>Pops several values into new locals. Both lists are in the order in which they were pushed.</summary>
    public List<VariableDefinition> StoreAll(IEnumerable<TypeReference> types) =>
        [.. types.Reverse().Select(Store).Reverse()];

    /// <summary>Pops a value, and pushes the address of a copy.</summary>
    public IlWriter AddressOfCopy(TypeReference type) => Emit(OpCodes.Ldloca, Store(type));

    /// <summary>Throws <see cref="NotSupportedException"/>.</summary>
    public IlWriter Throw(string message) => Load(message)
        .Emit(OpCodes.Newobj, Module.CoreType("System", nameof(NotSupportedException)).Constructor(Types.String))
        .Emit(OpCodes.Throw);

    /// <summary>Puts the code in an instruction's place. What refers to that stays valid.</summary>
    public void Replace(Instruction instruction)
    {
        instruction.Erase();
        InsertAt(method.Body.Instructions.IndexOf(instruction) + 1);
    }

    public void InsertAt(int index)
    {
        foreach (var instruction in instructions)
        {
            method.Body.Instructions.Insert(index++, instruction);
        }
    }
}
