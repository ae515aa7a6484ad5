using LayoutWeaver.Core.Binding;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Tool.Weaving;
using Mono.Cecil;

namespace LayoutWeaver.Tool.Natives;

internal enum NativeState
{
    /// <summary>It calls the native library.</summary>
    Live,
    Delegated,

    /// <summary>It calls a listener, returns a default or throws.</summary>
    Stubbed,
}

/// <summary>A method that is a native, or was one before a weave.</summary>
internal sealed record ListedNative(MethodDefinition Method, string Library, string EntryPoint, NativeState State);

/// <summary>Lists the natives of an assembly, woven or not.</summary>
internal static class NativeInventory
{
    private const string NoLibrary = "(InternalCall)";

    public static IEnumerable<ListedNative> Of(ModuleDefinition module, IAssemblySet assemblies)
    {
        var weave = new EarlierWeave(module, assemblies);
        var replaced = weave.Record.Natives
            .Select(entry => weave.FindMethod(entry.Method) is { } method
                ? new ListedNative(
                    method, entry.Library is "" ? NoLibrary : entry.Library, entry.EntryPoint, StateOf(entry, weave))
                : null)
            .WhereNotNull()
            .ToList();

        // What a weave keeps of a replaced native, for the bridge to call, is no native of its own.
        var known = replaced.Select(each => (each.Method.DeclaringType, each.EntryPoint)).ToHashSet();
        var live = module.GetTypes().SelectMany(NativeMethod.In)
            .Where(native =>
                !(IsRemnant(native.Method) && known.Contains((native.Method.DeclaringType, native.EntryPoint))))
            .Select(
                native => new ListedNative(
                    native.Method, native.Library?.Name ?? NoLibrary, native.EntryPoint, NativeState.Live));
        return replaced.Concat(live).DistinctBy(native => native.Method);
    }

    /// <summary>Counts the calls of unmanaged code by its address, as some bindings make them.</summary>
    public static int CountPointerCalls(ModuleDefinition module) => module.GetTypes()
        .SelectMany(type => type.Methods)
        .Where(MethodFacts.HasIl)
        .SelectMany(method => method.Body.Instructions)
        .Count(each => each.Operand is CallSite { CallingConvention: not MethodCallingConvention.Default });

    private static bool IsRemnant(MethodDefinition method) =>
        method.HasCompilerName() || method.IsOriginal();

    private static NativeState StateOf(ReplacedNative native, EarlierWeave weave)
    {
        if (weave.FindDelegation(native.Method) is { Late: { } late } entry && weave.HasDelegate(entry) == false)
        {
            return late is { Missing: MissingMode.Keep, StubFallback: null } ? NativeState.Live : NativeState.Stubbed;
        }

        return native.Kind == ChangeKind.Delegated ? NativeState.Delegated : NativeState.Stubbed;
    }
}
