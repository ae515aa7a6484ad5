namespace LayoutWeaver.Core.Metadata;

/// <summary>
/// Makes references that are valid in one module. Cecil's importer would let a module refer to itself by name, list an
/// assembly twice, and tie it to <c>System.Private.CoreLib</c>.
/// </summary>
internal static class Importer
{
    /// <summary>Generic parameters pass through: a signature holds only their positions.</summary>
    public static TypeReference Adopt(this ModuleDefinition module, TypeReference type) =>
        type.Map(leaf => leaf.IsGenericParameter ? leaf : module.AdoptNamed(leaf));

    public static MethodReference Adopt(this ModuleDefinition module, MethodDefinition method) =>
        method.Module == module ? method : method.CopyOnto(module.Adopt(method.DeclaringType), module.Adopt);

    /// <summary>A type of the core library, by whichever name this module knows that library.</summary>
    public static TypeReference CoreType(this ModuleDefinition module, string space, string name) =>
        module.TypeSystem.CoreLibrary == module
            ? module.GetType(space, name)
            : new TypeReference(space, name, module, module.TypeSystem.CoreLibrary);

    /// <summary>The same, for a struct of the namespace <c>System</c>.</summary>
    public static TypeReference CoreStruct(this ModuleDefinition module, string name) =>
        module.TypeSystem.CoreLibrary == module
            ? module.GetType("System", name)
            : new TypeReference("System", name, module, module.TypeSystem.CoreLibrary, valueType: true);

    /// <summary>A type of an assembly that is not at hand, by its name in Cecil's spelling.</summary>
    public static TypeReference ForeignType(
        this ModuleDefinition module, AssemblyNameReference assembly, string metadataName)
    {
        var levels = metadataName.Split('/');
        var (space, name) = TypeNames.Split(levels[0]);
        var outermost = new TypeReference(space, name, module, module.Refer(assembly));
        return levels.Skip(1)
            .Aggregate(outermost, (outer, nested) => module.NestedType(outer, nested, isValueType: false));
    }

    public static TypeReference NestedType(
        this ModuleDefinition module, TypeReference outer, string name, bool isValueType) =>
        new("", name, module, outer.Scope, isValueType) { DeclaringType = outer };

    /// <summary>The module's reference to an assembly of this simple name, added if need be.</summary>
    public static AssemblyNameReference Refer(this ModuleDefinition module, AssemblyNameReference assembly)
    {
        var known = module.AssemblyReferences.FirstOrDefault(
            each => each.Name.Equals(assembly.Name, StringComparison.OrdinalIgnoreCase));
        if (known is null)
        {
            known = new AssemblyNameReference(assembly.Name, assembly.Version)
            {
                Culture = assembly.Culture,
                PublicKeyToken = assembly.PublicKeyToken,
            };
            module.AssemblyReferences.Add(known);
        }

        return known;
    }

    /// <summary>A reference that any version of the assembly satisfies, for a bridge that is compiled later.</summary>
    public static AssemblyNameReference AnyVersionOf(string assemblyName) => new(assemblyName, new Version(0, 0, 0, 0));

    private static TypeReference AdoptNamed(this ModuleDefinition module, TypeReference type)
    {
        // A type without a module was removed by a rule; the check that follows the passes reports its uses.
        if (type.Module == module || type.Module is null)
        {
            return type;
        }

        if (BuiltIn(module.TypeSystem, type.MetadataType) is { } builtIn)
        {
            return builtIn;
        }

        if (module.IsNamed(type.AssemblyName()) && module.GetType(type.FullName) is { } own)
        {
            return own;
        }

        var adopted = type.DeclaringType is { } outer
            ? module.NestedType(module.AdoptNamed(outer), type.Name, type.IsValueType)
            : new TypeReference(type.Namespace, type.Name, module, module.ScopeOf(type), type.IsValueType);
        adopted.GenericParameters.AddRange(
            type.GenericParameters.Select(each => new GenericParameter(each.Name, adopted)));
        return adopted;
    }

    /// <summary>
    /// The runtime's own library is reached through whichever of the module's references forwards to it.
    /// </summary>
    private static AssemblyNameReference ScopeOf(this ModuleDefinition module, TypeReference type)
    {
        var facade = type.AssemblyName() != "System.Private.CoreLib" ? null : module.AssemblyReferences
            .FirstOrDefault(each =>
                new TypeReference(type.Namespace, type.Name, module, each).TryResolve() is not null);
        return facade ?? module.Refer(type.Scope as AssemblyNameReference ?? type.Module.Assembly.Name);
    }

    private static TypeReference? BuiltIn(TypeSystem types, MetadataType kind) => kind switch
    {
        MetadataType.Void => types.Void,
        MetadataType.Boolean => types.Boolean,
        MetadataType.Char => types.Char,
        MetadataType.SByte => types.SByte,
        MetadataType.Byte => types.Byte,
        MetadataType.Int16 => types.Int16,
        MetadataType.UInt16 => types.UInt16,
        MetadataType.Int32 => types.Int32,
        MetadataType.UInt32 => types.UInt32,
        MetadataType.Int64 => types.Int64,
        MetadataType.UInt64 => types.UInt64,
        MetadataType.Single => types.Single,
        MetadataType.Double => types.Double,
        MetadataType.String => types.String,
        MetadataType.TypedByReference => types.TypedReference,
        MetadataType.IntPtr => types.IntPtr,
        MetadataType.UIntPtr => types.UIntPtr,
        MetadataType.Object => types.Object,
        _ => null,
    };
}
