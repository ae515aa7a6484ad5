namespace LayoutWeaver.Core.Metadata;

/// <summary>
/// A method whose code is not in the assembly: a P/Invoke, a <c>LibraryImport</c> or an InternalCall.
/// </summary>
/// <param name="Method">The method as its source declares it.</param>
/// <param name="Import">
/// The P/Invoke: the method itself, or the one that the <c>LibraryImport</c> generator put inside it. Null for an
/// InternalCall.
/// </param>
internal sealed record NativeMethod(MethodDefinition Method, MethodDefinition? Import)
{
    public LibraryName? Library { get; } = Import?.PInvokeInfo is { } info ? LibraryName.Of(info.Module.Name) : null;

    public string EntryPoint { get; } = Import?.PInvokeInfo?.EntryPoint is { Length: > 0 } name ? name : Method.Name;

    /// <summary>Whether generated code marshals the arguments, around an inner P/Invoke.</summary>
    public bool HasGeneratedStub => Import is not null && Import != Method;

    public static IReadOnlyList<NativeMethod> In(TypeDefinition type)
    {
        // The members of a COM import are marked InternalCall, but the runtime dispatches them.
        if (type.IsImport)
        {
            return [];
        }

        var natives = type.Methods.Select(Of).WhereNotNull().ToList();
        var inner =
            new HashSet<MethodDefinition?>(natives.Where(each => each.HasGeneratedStub).Select(each => each.Import));
        return [.. natives.Where(native => !inner.Contains(native.Method))];
    }

    public static bool IsNative(MethodDefinition method) => Of(method) is not null;

    private static NativeMethod? Of(MethodDefinition method)
    {
        if (method.IsPInvokeImpl)
        {
            return new NativeMethod(method, method);
        }

        if (method.IsInternalCall)
        {
            return new NativeMethod(method, null);
        }

        var import = method.IsStatic && method.HasAttribute(KnownAttributes.LibraryImport)
            ? method.CalledMethods().OfType<MethodDefinition>().FirstOrDefault(
                called => called.IsPInvokeImpl && called.HasCompilerName())
            : null;
        return import is null ? null : new NativeMethod(method, import);
    }
}
