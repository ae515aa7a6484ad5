using System.Text.RegularExpressions;
using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Binding;

/// <summary>The naming conventions that tie a method to its delegate.</summary>
internal static class DelegateNames
{
    public const string StaticInitializerOriginal = "StaticInitializer" + OriginalSuffix;

    private const string ClassSuffix = "_Delegate";
    private const string OriginalSuffix = "_Original";

    /// <summary><c>Acme.Outer_Inner_Delegate</c> for <c>Acme.Outer.Inner</c>.</summary>
    public static string ClassFor(TypeDefinition type)
    {
        var levels = type.SelfAndEnclosing().Select(each => CSharpSpelling.Sanitize(TypeNames.WithoutArity(each.Name)));
        return TypeNames.Join(type.Outermost().Namespace, string.Join("_", levels.Reverse()) + ClassSuffix);
    }

    public static bool IsDelegateClass(this TypeDefinition type) =>
        type.Name.EndsWith(ClassSuffix, StringComparison.Ordinal);

    /// <summary>The names that a method's delegate may have. The first is the usual one.</summary>
    public static IReadOnlyList<string> For(MethodDefinition method)
    {
        var simple = SimpleName(method);
        if (DistinctName(method, simple) is not { } distinct)
        {
            return [simple];
        }

        var isShared = method.DeclaringType.Methods.Any(
            other => other != method && SimpleName(other) == simple && other.HasSameParameters(method));
        return isShared ? [distinct] : [simple, distinct];
    }

    /// <summary>The entry point, and the spelling with W or A that the runtime would also try.</summary>
    public static IReadOnlyList<string> For(NativeMethod native)
    {
        var name = CSharpSpelling.Sanitize(native.EntryPoint);
        return native.Import?.PInvokeInfo is { IsNoMangle: false } info
            ? [name, name + (info.IsCharSetUnicode || info.IsCharSetAuto ? "W" : "A")]
            : [name];
    }

    /// <summary>The name of the method that takes over this one's code.</summary>
    public static string OriginalOf(MethodDefinition method) =>
        ToOriginal(method.HasCompilerName() ? CSharpSpelling.Sanitize(method.Name) : For(method)[0]);

    public static string ToOriginal(string delegateName) => delegateName + OriginalSuffix;

    public static MethodDefinition? FindOriginal(this MethodDefinition method) =>
        method.FindSibling(OriginalOf(method));

    /// <summary>The P/Invoke that a method was, and that a default rule may have moved once more.</summary>
    public static MethodDefinition AsImport(this MethodDefinition method) =>
        !method.IsPInvokeImpl && method.FindOriginal() is { IsPInvokeImpl: true } import ? import : method;

    public static bool IsOriginal(this MethodReference method) =>
        method.Name.EndsWith(OriginalSuffix, StringComparison.Ordinal);

    private static string SimpleName(MethodDefinition method) => CSharpSpelling.Sanitize(method switch
    {
        { Name: ".ctor" } => "Constructor",
        { IsPInvokeImpl: true } when method.HasCompilerName() => method.PInvokeInfo.EntryPoint,
        { HasOverrides: true } => TypeNames.Split(method.Name).Name,
        _ => method.Name,
    });

    /// <summary>C# cannot overload by interface or by result, so there the name can say which is meant.</summary>
    private static string? DistinctName(MethodDefinition method, string simple)
    {
        if (method.HasOverrides && TypeNames.Split(method.Name).Namespace is { Length: > 0 } @interface)
        {
            var unqualified = Regex.Replace(@interface, @"global::|(\w+\.)+", "");
            return CSharpSpelling.Sanitize($"{unqualified}.{simple}");
        }

        return method.Name is "op_Implicit" or "op_Explicit" or "op_CheckedExplicit"
            ? CSharpSpelling.Sanitize($"{simple}.{method.ReturnType.Name}")
            : null;
    }
}
