using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Binding.Native;

/// <summary>
/// <c>CharSet.Auto</c> is UTF-16 on Windows, and UTF-8 elsewhere. Code that calls a Windows function means the former,
/// wherever it runs.
/// </summary>
internal static class AutoCharSet
{
    /// <summary>Whether a delegate is named as Windows names a function for UTF-16, or takes such text.</summary>
    public static bool TakesUtf16(this MethodReference method) =>
        method.Name is [.., var last, 'W'] && last != '_'
        || method.Parameters.Any(each =>
            each.ParameterType is PointerType { ElementType.MetadataType: MetadataType.Char });

    /// <summary>The edit that widens the text in structures, but for those that the other imports take.</summary>
    public static Action PlanWidening(IEnumerable<TypeDefinition> types, IEnumerable<MethodDefinition> otherImports)
    {
        var taken = otherImports.SelectMany(import => import.Parameters).SelectMany(each => Parts(each.ParameterType));
        var spared = TypeDependencies.Closure(
            taken, type => !type.IsAutoLayout, type => type.Fields.SelectMany(field => Parts(field.FieldType)));
        var widened = types.Where(type => type.IsAutoClass && !spared.ContainsKey(type)).ToList();
        return () => widened.ForEach(type => type.IsUnicodeClass = true);

        static IEnumerable<TypeReference> Parts(TypeReference type) => type.NamedTypes();
    }
}
