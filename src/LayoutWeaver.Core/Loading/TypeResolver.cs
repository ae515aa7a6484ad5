namespace LayoutWeaver.Core.Loading;

/// <summary>
/// Resolves types for Cecil, and does not give up over those that are absent or forwarded in a circle.
/// </summary>
internal sealed class TypeResolver(IAssemblyResolver assemblies) : MetadataResolver(assemblies)
{
    private const int MostSteps = 100;

    // Modules are written side by side.
    private readonly object gate = new();
    private int depth;
    private bool standsIn;

    /// <summary>
    /// To write a constant of an enum type, Cecil asks for the enum's underlying type. When the enum's assembly is
    /// absent, the constant's own value tells. Call this once the engine is done, as it must see what is absent.
    /// </summary>
    public void StandInForAbsentEnums() => standsIn = true;

    public override TypeDefinition? Resolve(TypeReference type) =>
        Find(type) ?? (standsIn && !Monitor.IsEntered(gate) ? StandIn(type) : null);

    private static IEnumerable<(TypeReference Type, IConstantProvider Owner)> Constants(TypeDefinition type) =>
    [
        .. type.Fields.Select(field => (field.FieldType, field)),
        .. type.Properties.Select(property => (property.PropertyType, property)),
        .. type.Methods.SelectMany(method => method.Parameters)
            .Select(parameter => (parameter.ParameterType, parameter)),
    ];

    // Cecil follows a forwarder by calling back here, and would follow a circle of them until the stack overflows.
    private TypeDefinition? Find(TypeReference type)
    {
        lock (gate)
        {
            try
            {
                return ++depth > MostSteps ? null : base.Resolve(type);
            }
            finally
            {
                depth--;
            }
        }
    }

    private static TypeDefinition? StandIn(TypeReference type)
    {
        var value = type.Module.GetTypes().SelectMany(Constants)
            .Where(each =>
                each.Owner.HasConstant && each.Type.GetElementType().FullName == type.GetElementType().FullName)
            .Select(each => each.Owner.Constant)
            .FirstOrDefault(constant => constant is not null);
        if (value is null)
        {
            return null;
        }

        // Cecil's type system has a property named as each primitive type.
        var primitives = type.Module.TypeSystem;
        var underlying = (TypeReference)primitives.GetType().GetProperty(value.GetType().Name).GetValue(primitives);
        var baseType = new TypeReference("System", "Enum", type.Module, primitives.CoreLibrary);
        return new TypeDefinition(type.Namespace, type.Name, TypeAttributes.Sealed, baseType)
        {
            Fields = { new FieldDefinition("value__", FieldAttributes.Public, underlying) },
        };
    }
}
