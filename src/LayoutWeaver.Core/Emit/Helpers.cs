using LayoutWeaver.Core.Metadata;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Emit;

/// <summary>The types that a weave adds to a module for its own use.</summary>
internal static class Helpers
{
    private const string ClassName = "<LayoutWeaver>";

    // Named as the field in which the C# compiler caches a lambda.
    private const string FalseName = "<>9__False";

    public static bool IsHelperClass(this TypeDefinition type) => type.Name == ClassName;

    /// <summary>The module's class; or one inside <paramref name="outer"/>, which sees what that type sees.</summary>
    public static TypeDefinition ClassIn(ModuleDefinition module, TypeDefinition? outer = null)
    {
        if ((outer is null ? module.GetType(ClassName) : outer.NestedTypes.FirstOrDefault(IsHelperClass)) is { } known)
        {
            return known;
        }

        var visibility = outer is null ? TypeAttributes.NotPublic : TypeAttributes.NestedPrivate;
        var type = new TypeDefinition(
            "", ClassName, visibility | TypeAttributes.Abstract | TypeAttributes.Sealed, module.TypeSystem.Object);
        type.CustomAttributes.Add(new CustomAttribute(
            module.CoreType(KnownAttributes.CompilerServices, "CompilerGeneratedAttribute").Constructor()));
        (outer?.NestedTypes ?? module.Types).Add(type);
        return type;
    }

    /// <summary>
    /// A field that is always false. Coverage tools take a branch on it for the compiler's own and do not count it, and
    /// the JIT compiler folds it away.
    /// </summary>
    public static FieldDefinition False(ModuleDefinition module)
    {
        const FieldAttributes Attributes = FieldAttributes.Assembly | FieldAttributes.Static | FieldAttributes.InitOnly;
        var fields = ClassIn(module).Fields;
        if (fields.Count == 0)
        {
            fields.Add(new FieldDefinition(FalseName, Attributes, module.TypeSystem.Boolean));
        }

        return fields[0];
    }

    /// <summary>Gives the assembly an attribute that is known by its name alone, and defines that if need be.</summary>
    public static void Mark(ModuleDefinition module, string space, string name, CustomAttributeArgument argument)
    {
        var type = module.GetType(space, name) ?? DefineAttribute(module, space, name, argument.Type);
        var attribute = new CustomAttribute(type.Methods.First(MethodFacts.IsInstanceConstructor));
        attribute.ConstructorArguments.Add(argument);
        module.Assembly.CustomAttributes.Add(attribute);
    }

    private static TypeDefinition DefineAttribute(
        ModuleDefinition module, string space, string name, TypeReference parameter)
    {
        const MethodAttributes Constructor = MethodAttributes.Public | MethodAttributes.HideBySig
            | MethodAttributes.SpecialName | MethodAttributes.RTSpecialName;
        var baseType = module.CoreType("System", nameof(Attribute));
        var type = new TypeDefinition(space, name, TypeAttributes.Sealed, baseType);
        module.Types.Add(type);
        var constructor = new MethodDefinition(".ctor", Constructor, module.TypeSystem.Void);
        constructor.Parameters.Add(new ParameterDefinition("value", ParameterAttributes.None, parameter));
        type.Methods.Add(constructor);
        IlWriter.Append(constructor, il => il.LoadArgument(0).Call(baseType.Constructor()).Emit(OpCodes.Ret));
        return type;
    }
}
