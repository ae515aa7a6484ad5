using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Binding;

/// <summary>
/// A method seen as a static one: <c>this</c> is the first parameter, and all generic parameters are its own.
/// </summary>
/// <param name="Method">The method.</param>
/// <param name="Self">The type of <c>this</c>, by reference for a struct; null when there is none.</param>
/// <param name="ReturnType">The result, which for <c>new</c> is the instance.</param>
internal sealed record CallShape(MethodReference Method, TypeReference? Self, TypeReference ReturnType)
{
    public IReadOnlyList<TypeReference> Parameters { get; } =
        [.. Self.OrNone(), .. Method.Parameters.Select(each => each.ParameterType.WithoutModifiers())];

    public IReadOnlyList<GenericParameter> Generics { get; } =
        [.. TypeParameters(Method.DeclaringType), .. Method.GenericParameters];

    /// <summary>The shape of a definition, or of a reference that is no generic instance.</summary>
    public static CallShape Of(MethodReference method)
    {
        var owner = OpenOwner(method);
        var self = !method.HasThis ? null : owner.IsValueType ? new ByReferenceType(owner) : owner;
        return new CallShape(
            method, self, method.ReturnType.IsVoid() ? method.ReturnType.WithoutModifiers() : method.ReturnType);
    }

    /// <summary>The shape of <c>new</c>: a factory that returns the instance.</summary>
    public static CallShape OfNew(MethodReference constructor) => new(constructor, null, OpenOwner(constructor));

    /// <summary>The shape of a call, or for a constructor that of <c>new</c>.</summary>
    public static CallShape OfUse(MethodReference method) =>
        method.IsInstanceConstructor() ? OfNew(method) : Of(method);

    /// <summary>Whether one of <see cref="Parameters"/> is a struct's <c>this</c>.</summary>
    public bool IsStructSelf(TypeReference parameter) => parameter == Self && parameter.IsByReference;

    /// <summary>Gives a static method of <paramref name="module"/> exactly this shape.</summary>
    public T Stamp<T>(T method, ModuleDefinition module)
        where T : MethodReference
    {
        method.GenericParameters.AddRange(Generics.Select(each => new GenericParameter(each.Name, method)));
        method.ReturnType = Translate(ReturnType);
        method.Parameters.AddRange(Parameters.Select(type => new ParameterDefinition(Translate(type))));
        if (method is MethodDefinition)
        {
            foreach (var (model, copy) in Generics.Zip(method.GenericParameters, (model, copy) => (model, copy)))
            {
                copy.Attributes = model.Attributes & ~GenericParameterAttributes.VarianceMask;
                copy.Constraints.AddRange(
                    model.Constraints.Select(each => new GenericParameterConstraint(Translate(each.ConstraintType))));
            }
        }

        return method;

        TypeReference Translate(TypeReference type) => module.Adopt(type)
            .Map(leaf => leaf is GenericParameter parameter ? method.GenericParameters[parameter.Ordinal()] : leaf);
    }

    /// <summary>Whether a call by name with this signature finds the static method, modifiers and all.</summary>
    public bool IsExactly(MethodDefinition method)
    {
        return method.IsStatic
            && method.GenericParameters.Count == Generics.Count
            && method.Parameters.Count == Parameters.Count
            && Exact(ReturnType, method.ReturnType)
            && method.Parameters.All(each => Exact(Parameters[each.Index], each.ParameterType));

        static bool Exact(TypeReference left, TypeReference right) => left.SameAs(right)
            && left.NamedTypes().Select(type => type.Name).SequenceEqual(right.NamedTypes().Select(type => type.Name));
    }

    private static TypeReference OpenOwner(MethodReference method) =>
        method.DeclaringType.GetElementType().Instantiate(TypeParameters(method.DeclaringType));

    private static IEnumerable<GenericParameter> TypeParameters(TypeReference type) =>
        type is GenericInstanceType instance
            ? instance.ElementType.GenericParameters.Take(instance.GenericArguments.Count)
            : type.GenericParameters;
}
