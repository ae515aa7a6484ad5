namespace LayoutWeaver.Core.Metadata;

/// <summary>Builds references to methods.</summary>
internal static class MemberReferences
{
    /// <summary>A reference to the like-named method of <paramref name="declaringType"/>, with mapped types.</summary>
    public static MethodReference CopyOnto(
        this MethodReference method,
        TypeReference declaringType,
        Func<TypeReference, TypeReference> map)
    {
        var copy = new MethodReference(method.Name, method.ReturnType, declaringType);
        copy.GenericParameters.AddRange(method.GenericParameters.Select(each => new GenericParameter(each.Name, copy)));
        return TypeMap.Fill(
            copy, method, map(method.ReturnType), method.Parameters.Select(each => map(each.ParameterType)));
    }

    public static MethodReference StaticMethod(
        this TypeReference type,
        string name,
        TypeReference returnType,
        params TypeReference[] parameters)
    {
        var method = new MethodReference(name, returnType, type);
        method.Parameters.AddRange(parameters.Select(parameter => new ParameterDefinition(parameter)));
        return method;
    }

    public static MethodReference InstanceMethod(
        this TypeReference type,
        string name,
        TypeReference returnType,
        params TypeReference[] parameters)
    {
        var method = type.StaticMethod(name, returnType, parameters);
        method.HasThis = true;
        return method;
    }

    public static MethodReference Constructor(this TypeReference type, params TypeReference[] parameters) =>
        type.InstanceMethod(".ctor", type.Module.TypeSystem.Void, parameters);

    public static MethodReference Instantiate(this MethodReference method, IEnumerable<TypeReference> arguments)
    {
        var instance = new GenericInstanceMethod(method);
        instance.GenericArguments.AddRange(arguments);
        return instance.HasGenericArguments ? instance : method;
    }

    /// <summary>
    /// The type's generic parameters, then the method's own: the order in which a delegate takes them.
    /// </summary>
    public static IReadOnlyList<GenericParameter> AllGenericParameters(this MethodDefinition method) =>
        [.. method.DeclaringType.GenericParameters, .. method.GenericParameters];

    /// <summary>A type of a method's signature, with the reference's type arguments in place.</summary>
    public static TypeReference Closed(this MethodReference method, TypeReference type) => type.WithoutModifiers().Map(
        leaf => leaf is GenericParameter parameter
            && (parameter.Type == GenericParameterType.Method ? method : (object)method.DeclaringType)
                is IGenericInstance instance
            ? instance.GenericArguments[parameter.Position]
            : leaf);

    /// <summary>Tells a method from its overloads, in any later reading of the assembly.</summary>
    public static string Identity(this MethodDefinition method)
    {
        var name = method.FullName;

        // Cecil's name for a function pointer leaves its calling convention out.
        var hasTwin = method.TakesFunctionPointer()
            && method.DeclaringType?.Methods.Any(other => other != method && other.FullName == name) == true;
        return name
            + (method.HasGenericParameters ? $"`{method.GenericParameters.Count}" : "")
            + (hasTwin ? CSharpSpelling.ParameterList(method, qualified: true) : "");
    }
}
