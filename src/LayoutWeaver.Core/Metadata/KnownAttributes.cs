namespace LayoutWeaver.Core.Metadata;

/// <summary>The attributes that the engine reads, matched by name so that their assemblies need not be found.</summary>
internal static class KnownAttributes
{
    public const string CompilerServices = "System.Runtime.CompilerServices";

    public const string CompilerGenerated = CompilerServices + ".CompilerGeneratedAttribute";
    public const string DisableRuntimeMarshalling = CompilerServices + ".DisableRuntimeMarshallingAttribute";
    public const string Embedded = "Microsoft.CodeAnalysis.EmbeddedAttribute";
    public const string InlineArray = CompilerServices + ".InlineArrayAttribute";
    public const string IsByRefLike = CompilerServices + ".IsByRefLikeAttribute";
    public const string IsReadOnly = CompilerServices + ".IsReadOnlyAttribute";
    public const string IsUnmanaged = CompilerServices + ".IsUnmanagedAttribute";
    public const string LayoutDelegate = "LayoutWeaver.LayoutDelegateAttribute";
    public const string LibraryImport = "System.Runtime.InteropServices.LibraryImportAttribute";
    public const string Original = "LayoutWeaver.OriginalAttribute";
    public const string ReferenceAssembly = CompilerServices + ".ReferenceAssemblyAttribute";
    public const string RequiresLocation = CompilerServices + ".RequiresLocationAttribute";
    public const string UnmanagedCallersOnly = "System.Runtime.InteropServices.UnmanagedCallersOnlyAttribute";

    public static CustomAttribute? FindAttribute(this ICustomAttributeProvider provider, string fullName) =>
        provider.HasCustomAttributes
            ? provider.CustomAttributes.FirstOrDefault(attribute => attribute.AttributeType.FullName == fullName)
            : null;

    public static bool HasAttribute(this ICustomAttributeProvider provider, string fullName) =>
        provider.FindAttribute(fullName) is not null;

    public static object? NamedArgument(this CustomAttribute attribute, string name) =>
        attribute.Properties.Concat(attribute.Fields).FirstOrDefault(each => each.Name == name).Argument.Value;

    /// <summary>Whether the attribute ties an async method or iterator to the type that holds its code.</summary>
    public static bool NamesStateMachine(this CustomAttribute attribute) =>
        attribute.AttributeType.Namespace == CompilerServices
        && attribute.AttributeType.Name.EndsWith("StateMachineAttribute", StringComparison.Ordinal);
}
