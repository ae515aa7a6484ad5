using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Seams;

/// <summary>
/// Takes the place of the COM class TaskbarList. There is no taskbar to show progress or a badge on, so its methods
/// do nothing. Each library declares their interface for itself, so that is implemented when the cast asks for it.
/// </summary>
internal sealed class Taskbar : IDynamicInterfaceCastable
{
    private static readonly ConcurrentDictionary<Type, Type> Implementations = new();

    public bool IsInterfaceImplemented(RuntimeTypeHandle interfaceType, bool throwIfNotImplemented) =>
        Type.GetTypeFromHandle(interfaceType) is { IsImport: true };

    public RuntimeTypeHandle GetInterfaceImplementation(RuntimeTypeHandle interfaceType) =>
        Implementations.GetOrAdd(Type.GetTypeFromHandle(interfaceType)!, Implement).TypeHandle;

    private static Type Implement(Type contract)
    {
        var assembly = AssemblyBuilder.DefineDynamicAssembly(
            new AssemblyName(nameof(Taskbar)), AssemblyBuilderAccess.RunAndCollect);
        var module = assembly.DefineDynamicModule(nameof(Taskbar));
        assembly.SetCustomAttribute(
            new CustomAttributeBuilder(DefineAccessGrant(module), [contract.Assembly.GetName().Name]));
        var type =
            module.DefineType(contract.Name, TypeAttributes.Interface | TypeAttributes.Abstract, null, [contract]);
        type.SetCustomAttribute(new(typeof(DynamicInterfaceCastableImplementationAttribute).GetConstructor([])!, []));
        foreach (var method in contract.GetMethods())
        {
            const MethodAttributes Explicit =
                MethodAttributes.Private | MethodAttributes.Virtual | MethodAttributes.Final;
            var parameters = method.GetParameters();
            var body = type.DefineMethod(
                method.Name,
                Explicit,
                CallingConventions.HasThis,
                method.ReturnType,
                null,
                null,
                [.. parameters.Select(each => each.ParameterType)],
                [.. parameters.Select(each => each.GetRequiredCustomModifiers())],
                null);
            ReturnDefault(body.GetILGenerator(), method.ReturnType);
            type.DefineMethodOverride(body, method);
        }

        return type.CreateType();
    }

    private static void ReturnDefault(ILGenerator code, Type type)
    {
        if (type != typeof(void))
        {
            code.Emit(OpCodes.Ldloc, code.DeclareLocal(type));
        }

        code.Emit(OpCodes.Ret);
    }

    // The interface is seldom public. The runtime knows this attribute by name, in whichever assembly it is.
    private static ConstructorInfo DefineAccessGrant(ModuleBuilder module)
    {
        var type = module.DefineType(
            "System.Runtime.CompilerServices.IgnoresAccessChecksToAttribute", default, typeof(Attribute));
        var constructor = type.DefineConstructor(MethodAttributes.Public, CallingConventions.HasThis, [typeof(string)]);
        constructor.GetILGenerator().Emit(OpCodes.Ret);
        return type.CreateType().GetConstructors()[0];
    }
}
