using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Metadata;

/// <summary>Questions about one method.</summary>
internal static class MethodFacts
{
    /// <summary>
    /// Cecil's <c>HasBody</c> goes by flags alone, and is also true for a plain <c>extern</c> method.
    /// </summary>
    public static bool HasIl(this MethodDefinition method) =>
        method.HasBody && (method.RVA != 0 || method.Body.Instructions.Count > 0);

    public static bool IsInstanceConstructor(this MethodReference method) => method.Name == ".ctor";

    public static bool HasSameParameters(this MethodReference left, MethodReference right) =>
        left.Parameters.Count == right.Parameters.Count
        && left.Parameters.All(each => each.ParameterType.SameAs(right.Parameters[each.Index].ParameterType));

    /// <summary>Whether a struct's method may change its receiver.</summary>
    public static bool MayChangeStruct(this MethodReference method) =>
        method.IsInstanceConstructor()
        || (method.DeclaringType.TryResolve()?.HasAttribute(KnownAttributes.IsReadOnly) != true
            && method.TryResolve()?.HasAttribute(KnownAttributes.IsReadOnly) != true);

    public static bool TakesFunctionPointer(this MethodReference method) =>
        method.HasParameters && method.Parameters.Any(each => each.ParameterType.Referent() is FunctionPointerType);

    /// <summary>The types of the result and the parameters.</summary>
    public static IEnumerable<TypeReference> SignatureTypes(this IMethodSignature method) =>
        method.Parameters.Select(parameter => parameter.ParameterType).Prepend(method.ReturnType);

    /// <summary>The methods that a body calls, constructs through, or takes the address of.</summary>
    public static IEnumerable<MethodReference> CalledMethods(this MethodDefinition method) =>
        method.HasIl() ? method.Body.Instructions.Select(each => each.Operand).OfType<MethodReference>() : [];

    /// <summary>The source line of an instruction, or of the method's start; null without symbols.</summary>
    public static SourceLocation? FindSource(this MethodDefinition method, Instruction? instruction = null)
    {
        if (!method.HasIl())
        {
            return null;
        }

        var points = method.DebugInformation.SequencePoints.Where(point => !point.IsHidden).ToList();
        var found = points.LastOrDefault(point => point.Offset <= instruction?.Offset) ?? points.FirstOrDefault();
        return found is null ? null : new SourceLocation(found.Document.Url, found.StartLine, found.StartColumn);
    }
}
