namespace LayoutWeaver.Core.Metadata;

/// <summary>Resolves references, giving null for what is absent or forwarded in a circle.</summary>
internal static class Resolution
{
    public static TypeDefinition? TryResolve(this TypeReference type) =>
        type.GetElementType() is GenericParameter or FunctionPointerType ? null : Try(type.Resolve);

    public static FieldDefinition? TryResolve(this FieldReference field) => Try(field.Resolve);

    public static MethodDefinition? TryResolve(this MethodReference method)
    {
        var found = Try(method.Resolve);

        // Cecil takes any two function pointers for one type.
        if (found is not null && !method.IsDefinition && found.TakesFunctionPointer())
        {
            found = found.DeclaringType.Methods.FirstOrDefault(
                each => each.Name == found.Name && each.HasSameParameters(method.GetElementMethod())) ?? found;
        }

        // Cecil looks in base classes even for a constructor, which the runtime does not.
        var isInheritedConstructor = found is { IsConstructor: true }
            && found.DeclaringType != method.DeclaringType.TryResolve();
        return isInheritedConstructor || found?.HasThis != method.HasThis ? null : found;
    }

    public static IMemberDefinition? TryResolveMember(this MemberReference member) => member switch
    {
        IMemberDefinition definition => definition,
        TypeReference type => type.TryResolve(),
        MethodReference method => method.TryResolve(),
        FieldReference field => field.TryResolve(),
        _ => null,
    };

    private static T? Try<T>(Func<T?> resolve)
        where T : class
    {
        try
        {
            return resolve();
        }
        catch (Exception exception) when (exception is AssemblyResolutionException or InvalidOperationException)
        {
            return null;
        }
    }
}
