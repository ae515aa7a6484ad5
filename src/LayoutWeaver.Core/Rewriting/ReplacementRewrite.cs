using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;

namespace LayoutWeaver.Core.Rewriting;

/// <summary>Points a module's references at replacements, and notes what each replacement is then asked for.</summary>
internal sealed class ReplacementRewrite
{
    private readonly ModuleDefinition module;
    private readonly Dictionary<object, TypeReplacement> byOld;
    private readonly Dictionary<TypeReference, Mapping?> mappings = [];

    private ReplacementRewrite(ModuleDefinition module, IEnumerable<TypeReplacement> replacements) =>
        (this.module, byOld) = (module, replacements.ToDictionary(each => KeyOf(each.Old)));

    /// <summary>Call it while the old types still have their names: attribute arguments find them by name.</summary>
    public static void Apply(ModuleDefinition module, IReadOnlyList<TypeReplacement> replacements)
    {
        if (replacements.Count > 0)
        {
            var rewrite = new ReplacementRewrite(module, replacements);
            new TypeRewriter(rewrite.Map, rewrite.Note).WalkModule(module);
            module.GetTypes().ForEach(RemoveRepeatedInterfaces);
        }
    }

    // A type may have implemented both the old interface and its replacement.
    private static void RemoveRepeatedInterfaces(TypeDefinition type) => type.Interfaces.RemoveAll(
        each => type.Interfaces.First(other => other.InterfaceType.SameAs(each.InterfaceType)) != each);

    // A definition is itself; another assembly's type has one name, but many reference objects.
    private static object KeyOf(TypeReference type) => type.IsDefinition ? type : type.FullName;

    private TypeReference Map(TypeReference type, TypeDefinition? user) =>
        Find(type) is { } mapping && !mapping.Replacement.Exempts(user) ? mapping.New : type;

    private Mapping? Find(TypeReference type) => type.IsGenericParameter ? null : mappings.GetOrAdd(type, _ =>
    {
        var mapping = byOld.TryGetValue(KeyOf(type), out var replacement)
            ? new Mapping(replacement, replacement.New)
            : FindNested(type);
        return mapping is { Replacement.Target.IsLate: true } && type.TryResolve() is { IsEnum: true } model
            ? mapping with { New = new PromisedEnum(mapping.New, model) }
            : mapping;
    });

    private Mapping? FindNested(TypeReference type)
    {
        if (type.DeclaringType is null || Find(type.DeclaringType) is not { } outer)
        {
            return null;
        }

        var nested = (outer.New as TypeDefinition)?.NestedTypes.FirstOrDefault(each => each.Name == type.Name);
        return outer with { New = nested ?? module.NestedType(outer.New, type.Name, type.IsValueType) };
    }

    private void Note(MemberReference before, Use use)
    {
        if (use.Used == before && before.IsDefinition)
        {
            return;
        }

        IEnumerable<TypeReference> signature = before switch
        {
            MethodReference method => method.SignatureTypes(),
            FieldReference field => [field.FieldType],
            _ => [],
        };
        var mentioned = before.Owner().OrNone().Concat(signature.SelectMany(TypeMap.NamedTypes));
        mentioned.Select(Find).WhereNotNull().FirstOrDefault()?.Replacement.Uses.Add(use);
    }

    private sealed record Mapping(TypeReplacement Replacement, TypeReference New);
}
