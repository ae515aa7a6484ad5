using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Emit;

/// <summary>Moves a method's code to <c>Method_Original</c>.</summary>
internal static class Originals
{
    /// <summary>
    /// Public, for bridges to call. Frameworks that take every public method for an action, a handler or a hub method
    /// pass over those with special names, as they must over accessors; compilers call them as any other.
    /// </summary>
    public const MethodAttributes Undiscoverable =
        MethodAttributes.Public | MethodAttributes.HideBySig | MethodAttributes.SpecialName;

    // These attributes shape a signature or a native call. The rest (routes, tests, serialization) are about the name.
    private static readonly string[] CopiedNamespaces =
    [
        KnownAttributes.CompilerServices,
        "System.Diagnostics",
        "System.Diagnostics.CodeAnalysis",
        "System.Runtime.InteropServices",
        "System.Runtime.Versioning",
        "System.Security",
    ];

    private static readonly string[] NotCopied =
    [
        "ConditionalAttribute",
        "DispIdAttribute",
        "ExtensionAttribute",
        "LibraryImportAttribute",
        "ModuleInitializerAttribute",
        "PreserveBaseOverridesAttribute",
        "UnmanagedCallersOnlyAttribute",
    ];

    private static readonly DefinitionCopy Copy = new(attribute =>
        attribute.AttributeType.Is("System", "ParamArrayAttribute")
        || (CopiedNamespaces.Contains(attribute.AttributeType.Namespace)
            && !NotCopied.Contains(attribute.AttributeType.Name)
            && !attribute.NamesStateMachine()));

    /// <summary>Empties the method, and returns the new one that holds its code. An InternalCall has none.</summary>
    public static MethodDefinition? Extract(MethodDefinition method, string name)
    {
        if (method.IsInternalCall)
        {
            DetachedBody.TakeFrom(method);
            return null;
        }

        var attributes = Undiscoverable | (method.Attributes & MethodAttributes.Static);
        var original = Copy.Signature(method, name, attributes);
        if (method.ReturnType.IsVoid())
        {
            // Without the modifier of an init accessor, which would keep C# from calling it.
            original.ReturnType = method.ReturnType.WithoutModifiers();
        }

        if (method.IsPInvokeImpl)
        {
            original.PInvokeInfo = method.PInvokeInfo;
        }

        method.DeclaringType.Methods.Add(original);
        DetachedBody.TakeFrom(method)?.GiveTo(original);
        return original;
    }
}
