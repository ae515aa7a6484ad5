using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Planning;

/// <summary>Tells the author of a rule that found nothing where the thing really is. Null means nowhere.</summary>
internal static class Elsewhere
{
    public static Miss? Type(TypePattern pattern, ModuleDefinition woven, IAssemblySet assemblies)
    {
        var found = pattern.IsExact ? assemblies.FindType(pattern) : null;
        if (found is null || found.Module == woven)
        {
            return InOtherRuntime(woven, $"has no type '{pattern}'", other => other.GetTypes().Any(pattern.Matches));
        }

        var (name, home) = (found.DisplayName(), found.AssemblyName());
        return assemblies.Libraries.Contains(found.Module)
            ? new Miss(0, $"{name} is in {home}, not in {woven.AssemblyName()}.")
            {
                Advice = $"Put the rule under <Assembly Name=\"{home}\">.",
            }
            : new Miss(0, $"{name} belongs to the shared framework, which cannot be woven.")
            {
                Code = DiagnosticCode.FrameworkAssembly,
                Advice = "Use <Redirect> on the code that calls it, or Shim.For in a test.",
            };
    }

    /// <summary>Many packages have a stub for most systems, and their real code under <c>runtimes/</c>.</summary>
    public static Miss? InOtherRuntime(ModuleDefinition woven, string lack, Func<ModuleDefinition, bool> hasIt)
    {
        foreach (var file in RuntimeAssets.VariantsOf(woven.FileName).Where(file => file.Path != woven.FileName))
        {
            using var files = new AssemblyFiles([file.Path], []);
            if (files.Libraries.Any(hasIt))
            {
                return new Miss(0, $"{woven.AssemblyName()} {lack} in its file for this system, unlike '{file.Path}'.")
                {
                    Advice = $"To weave and run that file, add Runtime=\"{file.Runtime}\" to its <Assembly> element.",
                };
            }
        }

        return null;
    }
}
