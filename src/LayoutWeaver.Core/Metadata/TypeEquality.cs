namespace LayoutWeaver.Core.Metadata;

/// <summary>Compares types from any two modules.</summary>
internal static class TypeEquality
{
    /// <summary>
    /// Whether the types are one. Modifiers do not count; generic parameters go by <see cref="Ordinal"/>.
    /// </summary>
    public static bool SameAs(this TypeReference left, TypeReference right) =>
        Same(left, right, (one, other) => one.Ordinal() == other.Ordinal());

    /// <summary>For members of related types, where a method's generic parameters go by their own position.</summary>
    public static bool SameInSlot(this TypeReference left, TypeReference right) =>
        Same(left, right, (one, other) => one.Type == other.Type && one.Position == other.Position);

    /// <summary>The position among the declaring type's parameters followed by the method's.</summary>
    public static int Ordinal(this GenericParameter parameter) => parameter.Position + parameter.Owner switch
    {
        MethodReference { DeclaringType: GenericInstanceType instance } => instance.GenericArguments.Count,
        MethodReference { DeclaringType: { } type } => type.GenericParameters.Count,
        _ => 0,
    };

    private static bool Same(
        TypeReference left, TypeReference right, Func<GenericParameter, GenericParameter, bool> sameParameter)
    {
        return (left.WithoutModifiers(), right.WithoutModifiers()) switch
        {
            (GenericParameter one, GenericParameter other) => sameParameter(one, other),
            (GenericInstanceType one, GenericInstanceType other) =>
                All([one.ElementType, .. one.GenericArguments], [other.ElementType, .. other.GenericArguments]),
            (FunctionPointerType one, FunctionPointerType other) =>
                one.CallingConvention == other.CallingConvention
                && one.Conventions().OrderBy(name => name).SequenceEqual(other.Conventions().OrderBy(name => name))
                    && All([.. one.SignatureTypes()], [.. other.SignatureTypes()]),
            (TypeSpecification one, TypeSpecification other) =>
                one.MetadataType == other.MetadataType
                && (one as ArrayType)?.Rank == (other as ArrayType)?.Rank
                && Same(one.ElementType, other.ElementType, sameParameter),
            (TypeSpecification or GenericParameter, _) or (_, TypeSpecification or GenericParameter) => false,
            var (one, other) => SameNamed(one, other),
        };

        bool All(TypeReference[] ones, TypeReference[] others) =>
            ones.Length == others.Length
                && ones.Zip(others, (one, other) => Same(one, other, sameParameter)).All(same => same);
    }

    private static bool SameNamed(TypeReference left, TypeReference right)
    {
        if (left.Name != right.Name || left.FullName != right.FullName)
        {
            return false;
        }

        // One type goes by several assembly names through forwarders, and two assemblies may each define a name.
        return left.IsPrimitive
            || left.AssemblyName() == right.AssemblyName()
            || left.TryResolve() is not { } one
            || right.TryResolve() is not { } other
            || one.AssemblyName() == other.AssemblyName();
    }
}
