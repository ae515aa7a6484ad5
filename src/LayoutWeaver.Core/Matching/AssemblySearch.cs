using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Matching;

internal static class AssemblySearch
{
    /// <summary>The first type in sight that has this exact name, in the libraries and then in the framework.</summary>
    public static TypeDefinition? FindType(this IAssemblySet assemblies, TypePattern name) =>
        assemblies.Libraries.SelectMany(module => Find(module, name))
            .Concat(assemblies.Framework.SelectMany(module => Find(module, name)).Where(TypeFacts.IsVisibleOutside))
            .FirstOrDefault();

    // Passes add and rename types, so a kept index would go stale. Only the few namesakes are indexed instead.
    private static IReadOnlyList<TypeDefinition> Find(ModuleDefinition module, TypePattern name)
    {
        var simpleName = TypeNames.WithoutArity(name.Normalized).Split('.').Last();
        return new TypeIndex<TypeDefinition>(module.GetTypes().Where(type => type.Name.Contains(simpleName)))
            .Find(name);
    }
}
