using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Tool.Natives;

/// <summary>
/// The methods that some apps can reach in their libraries. A virtual call reaches an override once its type has been
/// created. Every method of an app is a starting point, since tests, handlers and plug-ins are found by reflection.
/// </summary>
internal sealed class CallGraph
{
    private readonly Func<ModuleDefinition, bool> isFollowed;
    private readonly Dictionary<MethodDefinition, MethodDefinition?> callers = [];
    private readonly Queue<MethodDefinition> unvisited = [];
    private readonly HashSet<TypeDefinition> initialized = [];
    private readonly HashSet<TypeDefinition> created = [];
    private readonly Dictionary<MethodDefinition, MethodDefinition> virtualCallers = [];
    private readonly Dictionary<MethodDefinition, List<MethodDefinition>> waitingOverrides = [];

    /// <param name="apps">Where the calls start.</param>
    /// <param name="libraries">What they may pass through. Anything else is taken to call back whatever it can.</param>
    private CallGraph(IReadOnlyList<ModuleDefinition> apps, IEnumerable<ModuleDefinition> libraries)
    {
        isFollowed = apps.Concat(libraries).ToHashSet().Contains;
        var types = apps.SelectMany(app => app.GetTypes()).ToList();
        foreach (var method in types.SelectMany(type => type.Methods))
        {
            Reach(method, null);
        }

        foreach (var type in types.Where(type => !type.IsInterface && type.HasMethods))
        {
            Create(type, type.Methods.FirstOrDefault(method => method.IsConstructor) ?? type.Methods[0]);
        }

        // Breadth first, so that the chains are short.
        while (unvisited.TryDequeue(out var method))
        {
            Visit(method);
        }
    }

    /// <summary>The graph for the apps that <c>--from</c> names; null when there are none.</summary>
    public static CallGraph? From(IReadOnlyList<AssemblyFile> apps, Workspace workspace, Terminal terminal)
    {
        terminal.Progress("Following calls...");
        return apps.Count == 0 ? null : new CallGraph(workspace.Open(apps), workspace.Assemblies.Libraries);
    }

    public bool Reaches(MethodDefinition method) => callers.ContainsKey(method);

    /// <summary>From a method of an app to <paramref name="method"/>, which must be reached.</summary>
    public IReadOnlyList<MethodDefinition> ChainTo(MethodDefinition method)
    {
        var chain = new List<MethodDefinition>();
        for (var step = method; step is not null; step = callers[step])
        {
            chain.Insert(0, step);
        }

        return chain;
    }

    private void Reach(MethodDefinition method, MethodDefinition? caller)
    {
        if (isFollowed(method.Module) && callers.TryAdd(method, caller))
        {
            unvisited.Enqueue(method);
        }
    }

    private void Visit(MethodDefinition method)
    {
        Initialize(method.DeclaringType, method);
        if (!method.HasIl())
        {
            // The marshaller creates what a native returns, such as a SafeHandle, whose release is a native too.
            var results =
                method.Parameters.Where(each => each.ParameterType.IsByReference).Select(each => each.ParameterType);
            CreateByReflection(method.IsPInvokeImpl ? results.Append(method.ReturnType) : [], method);
            return;
        }

        foreach (var instruction in method.Body.Instructions)
        {
            switch (instruction.Operand)
            {
                // An offer to the listeners only names its method. An expression tree may go on to call it.
                case MethodReference when instruction.OpCode.Code == Code.Ldtoken && ListenerCall.IsIn(method):
                    break;
                case MethodReference called:
                    VisitCall(called, instruction, method);
                    break;
                case FieldReference field when field.TryResolve() is { IsStatic: true } definition:
                    Initialize(definition.DeclaringType, method);
                    break;
                case TypeReference type when instruction.OpCode.Code is Code.Ldtoken or Code.Box or Code.Constrained:
                    CreateByReflection(
                        type.IsValueType || instruction.OpCode.Code != Code.Constrained ? [type] : [],
                        method);
                    break;
            }
        }
    }

    private void VisitCall(MethodReference called, Instruction instruction, MethodDefinition caller)
    {
        // Generic code can create its type arguments, and call their static members, without naming them.
        CreateByReflection((called as GenericInstanceMethod)?.GenericArguments ?? [], caller);
        CreateByReflection((called.DeclaringType as GenericInstanceType)?.GenericArguments ?? [], caller);
        if (called.TryResolve() is not { } target)
        {
            return;
        }

        Reach(target, caller);
        if (instruction.OpCode.Code == Code.Newobj)
        {
            Create(target.DeclaringType, caller);
        }

        var isDispatched =
            target.IsVirtual && (target.IsStatic || instruction.OpCode.Code is Code.Callvirt or Code.Ldvirtftn);
        if (isDispatched && virtualCallers.TryAdd(target, caller) && waitingOverrides.Remove(target, out var overrides))
        {
            overrides.ForEach(method => Reach(method, caller));
        }
    }

    private void Initialize(TypeDefinition type, MethodDefinition cause)
    {
        if (isFollowed(type.Module) && initialized.Add(type))
        {
            // The static constructor of the first type, <Module>, is the module's initializer.
            Initialize(type.Module.Types[0], cause);
            foreach (var initializer in type.Methods.Where(method => method.IsConstructor && method.IsStatic))
            {
                Reach(initializer, cause);
            }
        }
    }

    private void CreateByReflection(IEnumerable<TypeReference> types, MethodDefinition creator)
    {
        var definitions = types.SelectMany(TypeMap.NamedTypes).Select(Resolution.TryResolve).WhereNotNull();
        foreach (var type in definitions.Where(type => !type.IsAbstract))
        {
            var constructor =
                type.Methods.FirstOrDefault(method => method.IsInstanceConstructor() && !method.HasParameters);
            if (constructor is not null)
            {
                Reach(constructor, creator);
            }

            if (constructor is not null || type.IsValueType
                || type.Methods.Any(method => method.IsStatic && method.HasOverrides))
            {
                Create(type, creator);
            }
        }
    }

    private void Create(TypeDefinition type, MethodDefinition creator)
    {
        if (!isFollowed(type.Module) || !created.Add(type))
        {
            return;
        }

        foreach (var (slot, implementation) in VirtualTable.Of(type))
        {
            if (slot is null || !isFollowed(slot.Module))
            {
                Reach(implementation, creator);
            }
            else if (virtualCallers.TryGetValue(slot, out var caller))
            {
                Reach(implementation, caller);
            }
            else
            {
                waitingOverrides.GetOrAdd(slot, _ => []).Add(implementation);
            }
        }
    }
}
