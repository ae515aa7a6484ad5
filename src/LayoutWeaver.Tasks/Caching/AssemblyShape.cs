using LayoutWeaver.Core.Loading;
using Mono.Cecil;

namespace LayoutWeaver.Tasks.Caching;

/// <summary>
/// A digest of what binding can see of an assembly: everything but its method bodies. The compiler's reference
/// assembly will not do, as it leaves out the internal methods that delegates may be.
/// </summary>
internal static class AssemblyShape
{
    public static string Of(string path)
    {
        try
        {
            using var nothing = new AssemblyFiles([], []);
            using var module = nothing.Read(path);
            return Digest.Of(Describe(module));
        }
        catch (Exception exception) when (FileFaults.IsDamage(exception))
        {
            return Digest.OfFile(path);
        }
    }

    private static IEnumerable<string> Describe(ModuleDefinition module) =>
    [
        module.Assembly?.FullName ?? "",
        .. Attributes(module.Assembly).Where(attribute => !attribute.Contains("AssemblyInformationalVersionAttribute")),
        .. module.ExportedTypes.Select(type => $"{type.FullName} {type.Scope}"),
        .. module.GetTypes().Where(type => !IsGenerated(type.FullName)).SelectMany(Describe),
    ];

    private static IEnumerable<string> Describe(TypeDefinition type) =>
    [
        $"{type.FullName} {type.Attributes} {type.BaseType} {type.PackingSize} {type.ClassSize}",
        .. Attributes(type),
        .. type.Interfaces.Select(implemented => implemented.InterfaceType.FullName),
        .. type.GenericParameters.Select(Describe),
        .. type.Fields.Select(field =>
            $"{field.FullName} {field.Attributes} {field.Offset} {field.Constant} {field.MarshalInfo?.NativeType}"),
        .. type.Methods.Where(method => !IsGenerated(method.Name)).SelectMany(Describe),
    ];

    private static IEnumerable<string> Describe(MethodDefinition method) =>
    [
        $"{method.FullName} {method.Attributes} {method.ImplAttributes}",
        .. Attributes(method).Where(attribute => !attribute.Contains("StateMachineAttribute")),
        .. method.GenericParameters.Select(Describe),
        .. method.Parameters.Select(parameter => $"{parameter.Attributes} {parameter.MarshalInfo?.NativeType}"),
    ];

    private static string Describe(GenericParameter parameter) =>
        $"{parameter.Attributes} {string.Join(",", parameter.Constraints.Select(each => each.ConstraintType))}";

    // Lambdas, local functions and state machines come and go with the bodies.
    private static bool IsGenerated(string name) =>
        name.StartsWith("<", StringComparison.Ordinal) || name.Contains("/<");

    private static IEnumerable<string> Attributes(ICustomAttributeProvider? owner) =>
        owner is { HasCustomAttributes: true }
            ? owner.CustomAttributes.Select(each =>
                $"{each.AttributeType.FullName} {Convert.ToBase64String(each.GetBlob())}")
            : [];
}
