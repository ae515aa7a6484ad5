using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Emit;

/// <summary>
/// Has a woven assembly end the process when hot reload changes it, since the new code is not woven. The build turns
/// hot reload off, but cannot reach a program that has no LayoutWeaver.
/// </summary>
internal static class HotReloadGuard
{
    private const string HandlerName = "UpdateApplication";

    public static void AddTo(ModuleDefinition module)
    {
        if (!IsDebugBuild(module) || Helpers.ClassIn(module).Methods.Any(method => method.Name == HandlerName))
        {
            return;
        }

        var (host, type) = (Helpers.ClassIn(module), module.CoreType("System", nameof(Type)));
        var handler = new MethodDefinition(
            HandlerName, MethodAttributes.Assembly | MethodAttributes.Static, module.TypeSystem.Void);
        handler.Parameters.Add(new ParameterDefinition("updated", ParameterAttributes.None, new ArrayType(type)));
        host.Methods.Add(handler);
        IlWriter.Append(handler, il => EmitHandler(il, type));
        Helpers.Mark(module, "System.Reflection.Metadata", "MetadataUpdateHandlerAttribute", new(type, host));
    }

    // The runtime changes no assembly that it may optimize.
    private static bool IsDebugBuild(ModuleDefinition module) =>
        module.Assembly.FindAttribute("System.Diagnostics.DebuggableAttribute") is { ConstructorArguments: [var modes] }
        && modes.Value is int flags
        && (flags & (int)System.Diagnostics.DebuggableAttribute.DebuggingModes.DisableOptimizations) != 0;

    /// <summary>The argument lists the types that changed, in any assembly. It is null if they are unknown.</summary>
    private static void EmitHandler(IlWriter il, TypeReference type)
    {
        var (next, fail, done) = (IlWriter.Label(), IlWriter.Label(), IlWriter.Label());
        var assemblyOf = type.InstanceMethod("get_Assembly", il.Module.CoreType("System.Reflection", "Assembly"));
        il.LoadArgument(0).Emit(OpCodes.Brfalse, fail);
        var index = il.LoadArgument(0).Emit(OpCodes.Ldlen).Emit(OpCodes.Conv_I4).Store(il.Types.Int32);
        il.Add(next).Load(index).Emit(OpCodes.Brfalse, done);
        il.Load(index).Load(1).Emit(OpCodes.Sub).Emit(OpCodes.Stloc, index);
        il.LoadArgument(0).Load(index).Emit(OpCodes.Ldelem_Ref).Emit(OpCodes.Callvirt, assemblyOf);
        il.LoadType(il.Method.DeclaringType).Emit(OpCodes.Callvirt, assemblyOf).Emit(OpCodes.Bne_Un, next);
        il.Add(fail).Load(
            $"Hot reload has put unwoven code into {il.Module.AssemblyName()}. Start the program again. To have "
            + "edits restart it, add LayoutWeaver.Fody to its project.");
        var environment = il.Module.CoreType("System", nameof(Environment));
        il.Call(environment.StaticMethod(nameof(Environment.FailFast), il.Types.Void, il.Types.String));
        il.Add(done).Emit(OpCodes.Ret);
    }
}
