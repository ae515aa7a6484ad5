using LayoutWeaver.Core.Emit;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;
using LayoutWeaver.Core.Records;
using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Shims;

/// <summary>The assemblies in which a project's shims of framework members apply.</summary>
internal sealed class ShimScope(WeaveRequest request, ModuleDefinition project)
{
    // Weaving the test runner for a shim is never what is meant.
    private static readonly string[] Runners =
        ["nunit", "xunit", "MSTest", "testhost", "Microsoft.Test", "Microsoft.VisualStudio"];

    private IEnumerable<ModuleDefinition> Weavable =>
        request.Assemblies.Libraries.Where(library => !library.IsNamed(BridgeRuntime.AssemblyName));

    private IEnumerable<ModuleDefinition> Inside => Weavable.Where(library => library == project
        || request.ProjectReferences.Any(library.IsNamed)
        || request.Rules.ForAssembly(library.AssemblyName()).OfType<ShimsRule>().Any());

    public bool CanWeave(MethodDefinition method) => Weavable.Contains(method.Module);

    /// <summary>The assemblies whose uses of a method are woven: for a library's own, all that have any.</summary>
    public List<string> UsersOf(MethodDefinition method) => Users(CanWeave(method) ? Weavable : Inside, method);

    public List<string> UsersOutside(MethodDefinition method) => Users(
        Weavable.Except(Inside).Where(library => !Runners.Any(
            runner => library.AssemblyName().StartsWith(runner, StringComparison.OrdinalIgnoreCase))),
        method);

    /// <summary>
    /// One rule for each assembly and member. A rule for no assembly is for all in the scope, since a library may gain
    /// a use without the tests being compiled again.
    /// </summary>
    public List<DerivedRule> Spread(IEnumerable<DerivedRule> rules) =>
    [
        .. rules
            .SelectMany(rule => rule.Site.Assembly.Length > 0 ? [rule] : Inside.Select(library =>
                rule with { Site = rule.Site with { Assembly = library.AssemblyName() }, IsOptional = true }))
            .GroupBy(rule => (rule.Site.Assembly, rule.Site.IsUse, rule.Type, rule.Method))
            .Select(same => same.OrderBy(rule => rule.IsOptional).First())
            .OrderBy(rule => string.Join("\t", rule.ToFields()), StringComparer.Ordinal),
    ];

    private static List<string> Users(IEnumerable<ModuleDefinition> modules, MethodDefinition method) =>
    [
        .. from module in modules
           where module == method.Module || module.GetMemberReferences().Any(each => each.Name == method.Name)
           where module.GetTypes().SelectMany(type => type.Methods).SelectMany(CallSiteUse.In)
               .Any(use => use.Callee.Name == method.Name && use.Resolve() == method)
           select module.AssemblyName(),
    ];
}
