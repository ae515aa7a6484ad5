namespace LayoutWeaver.Core.Metadata;

/// <summary>Questions about one type.</summary>
internal static class TypeFacts
{
    /// <summary>The type that holds a module's initializer and global members.</summary>
    public const string GlobalTypeName = "<Module>";

    /// <summary>The type, then each type around it.</summary>
    public static IEnumerable<T> SelfAndEnclosing<T>(this T type)
        where T : TypeReference
    {
        for (TypeReference? current = type; current is not null; current = current.DeclaringType)
        {
            yield return (T)current;
        }
    }

    public static IEnumerable<TypeDefinition> SelfAndNested(this TypeDefinition type) =>
        type.HasNestedTypes ? type.NestedTypes.SelectMany(SelfAndNested).Prepend(type) : [type];

    public static T Outermost<T>(this T type)
        where T : TypeReference => type.SelfAndEnclosing().Last();

    public static bool IsWithin(this TypeReference type, TypeReference? outer) =>
        type.SelfAndEnclosing().Contains(outer);

    /// <summary>Whether a compiler chose the name, which no source could spell.</summary>
    public static bool HasCompilerName(this MemberReference member) => member.Name.Length > 0 && member.Name[0] == '<';

    /// <summary>Closures, state machines and the like, which no source names.</summary>
    public static bool IsCompilerMade(this TypeReference type) =>
        type.SelfAndEnclosing().Any(each => each.HasCompilerName());

    /// <summary>Whether another assembly can name the type.</summary>
    public static bool IsVisibleOutside(this TypeDefinition type) =>
        type.SelfAndEnclosing().All(each => each.IsPublic || each.IsNestedPublic);

    public static bool IsInCoreLibrary(this TypeDefinition type) => type.Module.GetType("System", "Object") is not null;

    public static bool IsStaticClass(this TypeDefinition type) => type.IsAbstract && type.IsSealed;

    public static bool IsDelegate(this TypeDefinition type) => type.BaseType.Is("System", "MulticastDelegate");

    /// <summary>An enum's integer type; null for other types.</summary>
    public static TypeReference? UnderlyingType(this TypeDefinition type) =>
        type.IsEnum ? type.Fields.FirstOrDefault(field => !field.IsStatic)?.FieldType : null;

    /// <summary>What must agree for one type to take another's place, in words: <c>struct of arity 2</c>.</summary>
    public static string Kind(this TypeDefinition type)
    {
        var kind = type switch
        {
            { IsEnum: true } => $"enum of {type.UnderlyingType()?.Name}",
            { IsValueType: true } => "struct",
            { IsInterface: true } => "interface",
            _ => type.IsDelegate() ? "delegate" : "class",
        };
        return type.HasGenericParameters ? $"{kind} of arity {type.GenericParameters.Count}" : kind;
    }

    /// <summary>The named type that a member belongs to, or the type itself.</summary>
    public static TypeReference? Owner(this MemberReference member) =>
        member as TypeReference ?? member.DeclaringType?.GetElementType();

    public static bool IsVoid(this TypeReference type) => type.WithoutModifiers().MetadataType == MetadataType.Void;

    public static bool IsAnyPointer(this TypeReference type) => type is PointerType or FunctionPointerType;

    /// <summary>The calling conventions that a function pointer lists as modifiers, in source order.</summary>
    public static IReadOnlyList<string> Conventions(this FunctionPointerType pointer)
    {
        const string Prefix = "CallConv";
        var names = new List<string>();
        for (var type = pointer.ReturnType; type is IModifierType modified; type = modified.ElementType)
        {
            if (modified.ModifierType.Name.StartsWith(Prefix, StringComparison.Ordinal))
            {
                names.Insert(0, modified.ModifierType.Name.Substring(Prefix.Length));
            }
        }

        return names;
    }

    public static bool Is(this TypeReference? type, string space, string name) =>
        type is not (null or TypeSpecification) && type.Name == name && type.Namespace == space;

    /// <summary>A ref struct, or a type parameter that allows one: neither can be boxed.</summary>
    public static bool MayBeRefStruct(this TypeReference type) => type is GenericParameter parameter
        ? parameter.AllowByRefLikeConstraint
        : type.IsValueType && !type.IsPrimitive
            && (type.MetadataType == MetadataType.TypedByReference
                || type.TryResolve()?.HasAttribute(KnownAttributes.IsByRefLike) == true);

    public static TypeReference WithoutModifiers(this TypeReference type) =>
        type is IModifierType modified ? modified.ElementType.WithoutModifiers() : type;

    /// <summary>The type without its <c>ref</c>.</summary>
    public static TypeReference Referent(this TypeReference type) =>
        ((type.WithoutModifiers() as ByReferenceType)?.ElementType ?? type).WithoutModifiers();

    /// <summary>The type as its own members see it: <c>Cache&lt;T&gt;</c> for the definition <c>Cache`1</c>.</summary>
    public static TypeReference SelfInstance(this TypeDefinition type) => type.Instantiate(type.GenericParameters);

    public static TypeReference Instantiate(this TypeReference type, IEnumerable<TypeReference> arguments)
    {
        var instance = new GenericInstanceType(type);
        instance.GenericArguments.AddRange(arguments);
        return instance.HasGenericArguments ? instance : type;
    }
}
