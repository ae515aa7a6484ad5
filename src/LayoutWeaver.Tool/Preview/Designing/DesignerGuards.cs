using LayoutWeaver.Core.ApiCheck;
using LayoutWeaver.Core.Metadata;
using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;

namespace LayoutWeaver.Tool.Preview.Designing;

/// <summary>
/// Has each constructor, override and event handler of a control first ask the previewer's <c>Designer</c> whether it
/// is to run. A class that the designer has not chosen behaves as before.
/// </summary>
internal sealed class DesignerGuards
{
    private readonly ModuleDefinition module;
    private readonly MethodReference mutes;
    private readonly MethodReference constructs;
    private readonly MethodReference survives;

    public DesignerGuards(ModuleDefinition module)
    {
        this.module = module;
        var types = module.TypeSystem;
        var previewer = new AssemblyNameReference("LayoutWeaver.Previewer", new Version(0, 0, 0, 0));
        module.AssemblyReferences.Add(previewer);
        var designer = new TypeReference(previewer.Name, "Designer", module, previewer);
        var handle = new TypeReference("System", nameof(RuntimeTypeHandle), module, types.CoreLibrary, valueType: true);
        mutes = new("Mutes", types.Boolean, designer) { Parameters = { new(types.Object), new(handle) } };
        constructs = new("Constructs", types.Boolean, designer) { Parameters = { new(types.Object), new(handle) } };
        survives = new("Survives", types.Boolean, designer)
        {
            Parameters = { new(types.Object), new(types.Object), new(handle) },
        };
    }

    public static bool IsDesignerCode(MethodDefinition method) =>
        method is { Name: "InitializeComponent", HasParameters: false, IsStatic: false } && method.ReturnType.IsVoid();

    public void AddAll()
    {
        var controls = module.GetTypes().Where(type => Ancestry.Classes(type, each => each.TryResolve())
            .Any(ancestor => ancestor.Reference.Is("System.Windows.Forms", "Control")));
        controls.ToList().ForEach(AddTo);
    }

    /// <summary>The methods that are made into delegates, but for lambdas that do not look like handlers.</summary>
    private static HashSet<MethodDefinition> Handlers(TypeDefinition type) =>
    [
        .. type.Methods.Where(MethodFacts.HasIl).SelectMany(method => method.Body.Instructions)
            .Where(each => each.OpCode.Code is Code.Ldftn or Code.Ldvirtftn)
            .Select(each => (MethodReference)each.Operand)
            .Where(target => target.DeclaringType.GetElementType() == type)
            .Where(target => !target.HasCompilerName() || target.Parameters.Count == 2)
            .Select(target => target.Resolve()),
    ];

    /// <summary>Null for a method that overrides nothing, or that is still needed.</summary>
    private static List<Instruction>? CallOfBase(MethodDefinition method)
    {
        // Dispose stops the timers that InitializeComponent started.
        if (method is not { IsVirtual: true, IsNewSlot: false, HasGenericParameters: false, Name: not "Dispose" }
            || method.GetBaseMethod() is not { IsAbstract: false } inherited
            || inherited == method)
        {
            return null;
        }

        var callee =
            new MethodReference(method.Name, method.ReturnType, method.DeclaringType.BaseType) { HasThis = true };
        method.Parameters.ForEach(each => callee.Parameters.Add(new ParameterDefinition(each.ParameterType)));
        return
        [
            Instruction.Create(OpCodes.Ldarg_0),
            .. method.Parameters.Select(each => Instruction.Create(OpCodes.Ldarg, each)),
            Instruction.Create(OpCodes.Call, callee),
        ];
    }

    private static Instruction[] Ask(MethodReference question, MethodDefinition asker) =>
    [
        Instruction.Create(OpCodes.Ldarg_0),
        Instruction.Create(OpCodes.Ldtoken, asker.DeclaringType),
        Instruction.Create(OpCodes.Call, question),
    ];

    /// <summary>Starts the method with <c>if (question(this, its class)) return instead;</c>.</summary>
    private static void Guard(MethodDefinition method, MethodReference question, List<Instruction> instead)
    {
        var code = method.Body.Instructions;
        var (carryOn, leave) = (Instruction.Create(OpCodes.Brfalse, code[0]), Instruction.Create(OpCodes.Ret));
        Instruction[] guard = [.. Ask(question, method), carryOn, .. instead, leave];
        foreach (var (index, instruction) in guard.Index())
        {
            code.Insert(index, instruction);
        }
    }

    private void AddTo(TypeDefinition type)
    {
        var methods = type.Methods.Where(MethodFacts.HasIl).ToList();
        var handlers = Handlers(type);
        var designerCode = methods.Find(IsDesignerCode);
        FieldInitializers.Extract(type);
        foreach (var method in methods.Where(method => method.IsConstructor || !method.IsStatic))
        {
            if (method.IsStatic)
            {
                // No instance can be made of a class whose static constructor throws.
                Resumption.Add(method, [Instruction.Create(OpCodes.Pop)]);
            }
            else if (method == designerCode)
            {
                var (rethrow, resume) = (Instruction.Create(OpCodes.Rethrow), Instruction.Create(OpCodes.Nop));
                Resumption.Add(
                    method, [.. Ask(survives, method), Instruction.Create(OpCodes.Brtrue, resume), rethrow, resume]);
            }
            else if (method.IsConstructor)
            {
                Guard(method, constructs, []);
            }
            else if (CallOfBase(method) is { } call)
            {
                Guard(method, mutes, call);
            }
            else if (method.ReturnType.IsVoid()
                && (handlers.Contains(method) || (method.IsSetter && designerCode is null)))
            {
                // Without designer code, a setter would look for children that only the constructor makes.
                Guard(method, mutes, []);
            }
        }
    }
}
