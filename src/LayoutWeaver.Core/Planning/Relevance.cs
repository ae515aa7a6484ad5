using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Planning;

/// <summary>
/// Tells from a module's tables alone whether a rule is for it. Default rules are tried on every assembly of a build,
/// and must not cost reading the code of each.
/// </summary>
internal static class Relevance
{
    public static bool Concerns(this Rule rule, ModuleDefinition module) =>
        (rule.Origin.NeededReference is not { } needed
            || module.AssemblyReferences.Any(each => needed.Matches(each.Name)))
        && (!rule.Origin.IsDefault || MayMatch(rule, module));

    private static bool MayMatch(Rule rule, ModuleDefinition module) => rule switch
    {
        DelegateNativesRule { Library: { } library } => Imports(module, library),
        StubNativesRule { Library: { } library } => Imports(module, library),
        DelegateRule each => Defines(module, each.Type),
        OverrideRule each => Defines(module, each.Type),
        PublicizeRule each => Defines(module, each.Type),
        StaticInitializerRule each => Defines(module, each.Type),
        UnsealRule each => Defines(module, each.Type),
        VirtualizeRule each => Defines(module, each.Type),
        RefactorRule each => Defines(module, each.Type) || RefersTo(module, each.Type),
        RedirectRule each => Defines(module, each.Type) || (RefersTo(module, each.Type)
            && module.GetMemberReferences().OfType<MethodReference>().Any(each.Method.Matches)),
        _ => true,
    };

    private static bool Imports(ModuleDefinition module, LibraryName library) =>
        module.ModuleReferences.Any(each => LibraryName.Of(each.Name) == library);

    private static bool Defines(ModuleDefinition module, TypePattern type) => module.GetTypes().Any(type.Matches);

    private static bool RefersTo(ModuleDefinition module, TypePattern type) =>
        module.GetTypeReferences().Any(type.Matches);
}
