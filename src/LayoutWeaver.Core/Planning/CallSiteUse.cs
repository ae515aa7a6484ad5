using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Planning;

/// <summary>One call, <c>new</c> or method group that <c>Redirect</c> could send elsewhere.</summary>
internal sealed class CallSiteUse
{
    /// <summary>C# calls <c>Guid.ToString</c> as <c>object.ToString</c>, constrained to the struct.</summary>
    private readonly MethodDefinition? structOverride;

    private CallSiteUse(MethodDefinition caller, Instruction instruction, MethodReference callee)
    {
        (Caller, Instruction, Callee) = (caller, instruction, callee);
        Constrained = instruction.Previous is { OpCode.Code: Code.Constrained, Operand: TypeReference type }
            ? type
            : null;
        if (Constrained is not (null or TypeSpecification) && Constrained.TryResolve() is { IsValueType: true } value)
        {
            structOverride = value.Methods.FirstOrDefault(
                method => Hierarchy.SameSlot(method, value, callee.GetElementMethod(), callee.DeclaringType));
        }
    }

    public MethodDefinition Caller { get; }

    public Instruction Instruction { get; }

    public MethodReference Callee { get; }

    /// <summary>The receiver's type, where a <c>constrained.</c> prefix gives one.</summary>
    public TypeReference? Constrained { get; }

    /// <summary>The same, if it is a struct that has the method itself.</summary>
    public TypeReference? Struct => structOverride is null ? null : Constrained;

    /// <summary>The type that a rule names for this use.</summary>
    public TypeReference Owner => Struct ?? Callee.DeclaringType.GetElementType();

    public bool IsMethodGroup => Instruction.OpCode.Code is Code.Ldftn or Code.Ldvirtftn;

    public static IEnumerable<CallSiteUse> In(MethodDefinition method) =>
        from instruction in method.HasIl() ? method.Body.Instructions : []
        let callee = instruction.Operand as MethodReference
        where callee is { DeclaringType: not ArrayType } && instruction.OpCode.Code is not (Code.Ldtoken or Code.Jmp)
        select new CallSiteUse(method, instruction, callee);

    /// <summary>The method that is used; null where the use must stay, as a base call must.</summary>
    public MethodDefinition? Resolve()
    {
        var method = structOverride ?? Callee.TryResolve();
        if (method is null or { CallingConvention: MethodCallingConvention.VarArg })
        {
            return null;
        }

        var (code, owner) = (Instruction.OpCode.Code, method.DeclaringType);
        var isStaticVirtual = method.IsStatic && Constrained is not null;
        var isChained = method.IsConstructor && code != Code.Newobj
            && (!owner.IsValueType || (Caller.IsConstructor && Caller.DeclaringType == owner));
        var isBaseCall = code is Code.Call or Code.Ldftn && method.IsVirtual && !owner.IsValueType
            && Caller.DeclaringType.SelfAndBases().Any(each => each.TryResolve() == owner);
        return isStaticVirtual || isChained || isBaseCall ? null : method;
    }

    /// <summary>The shape of the static method that can stand in, spelled with this module's own references.</summary>
    public CallShape ShapeAsReferenced(MethodDefinition method)
    {
        var element = Callee.GetElementMethod();
        if (!Owner.IsDefinition)
        {
            // Cecil learns that a reference is to a struct only from a signature that holds it.
            Owner.IsValueType = method.DeclaringType.IsValueType;
        }

        if (Struct is { } receiver)
        {
            return new CallShape(element, new ByReferenceType(receiver), element.ReturnType);
        }

        return CallShape.OfUse(element);
    }

    /// <summary>The type arguments of the declaring type, then those of the method.</summary>
    public IEnumerable<TypeReference> GenericArguments() => new object[] { Struct ?? Callee.DeclaringType, Callee }
        .OfType<IGenericInstance>()
        .SelectMany(each => each.GenericArguments);
}
