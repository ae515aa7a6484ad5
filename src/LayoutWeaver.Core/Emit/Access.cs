using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Emit;

/// <summary>Lets woven code reach what is not public.</summary>
internal static class Access
{
    private const string AttributeName = "IgnoresAccessChecksToAttribute";

    public static void Grant(ModuleDefinition caller, MethodDefinition method)
    {
        Grant(caller, method.DeclaringType);
        if (method.Module == caller && !method.IsPublic && !method.IsFamilyOrAssembly)
        {
            method.IsAssembly = true;
        }
        else if (!method.IsPublic)
        {
            Grant(caller, method.Module.AssemblyName());
        }
    }

    public static void Grant(ModuleDefinition caller, TypeDefinition type)
    {
        if (type.Module == caller)
        {
            foreach (var level in type.SelfAndEnclosing().Where(each => each.IsNested && !each.IsNestedPublic))
            {
                var isProtected = level.IsNestedFamily || level.IsNestedFamilyOrAssembly;
                level.SetVisibility(isProtected ? TypeAttributes.NestedFamORAssem : TypeAttributes.NestedAssembly);
            }
        }
        else if (type.Module is not null && !type.IsVisibleOutside())
        {
            Grant(caller, type.AssemblyName());
        }
    }

    /// <summary>
    /// Opens a whole assembly, through an attribute that the runtime knows by name but does not define.
    /// </summary>
    public static void Grant(ModuleDefinition caller, string assemblyName)
    {
        var attributes = caller.Assembly.CustomAttributes;
        if (assemblyName != caller.AssemblyName()
            && !attributes.Any(each =>
                each.AttributeType.Name == AttributeName && assemblyName.Equals(each.ConstructorArguments[0].Value)))
        {
            Helpers.Mark(
                caller, KnownAttributes.CompilerServices, AttributeName, new(caller.TypeSystem.String, assemblyName));
            SkipVerification(caller);
        }
    }

    /// <summary>Makes a type public, with the types around it.</summary>
    public static void MakePublic(TypeDefinition type)
    {
        foreach (var level in type.SelfAndEnclosing())
        {
            level.SetVisibility(level.IsNested ? TypeAttributes.NestedPublic : TypeAttributes.Public);
        }
    }

    /// <summary>
    /// Mono ignores that attribute, but checks no access in an assembly that asks to skip verification, as every
    /// assembly with unsafe code does.
    /// </summary>
    private static void SkipVerification(ModuleDefinition module)
    {
        var declarations = module.Assembly.SecurityDeclarations;
        var asksAlready = declarations.SelectMany(each => each.SecurityAttributes).SelectMany(each => each.Properties)
            .Any(property => property.Name == nameof(SkipVerification));
        if (module.TypeSystem.CoreLibrary.Name is "mscorlib" or "netstandard" && !asksAlready)
        {
            var permission = new SecurityAttribute(
                module.CoreType("System.Security.Permissions", "SecurityPermissionAttribute"));
            permission.Properties.Add(new(nameof(SkipVerification), new(module.TypeSystem.Boolean, true)));
            declarations.Add(new(SecurityAction.RequestMinimum) { SecurityAttributes = { permission } });
        }
    }
}
