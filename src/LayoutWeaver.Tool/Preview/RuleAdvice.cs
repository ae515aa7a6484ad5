using System.Xml.Linq;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Preview.Worker;
using Mono.Cecil;

namespace LayoutWeaver.Tool.Preview;

/// <summary>Writes the rule that gets a control past a native library which this machine lacks.</summary>
internal static class RuleAdvice
{
    /// <summary>Returns null when that is not the cause, or no rule would help.</summary>
    public static string? For(Failure failure, IEnumerable<ModuleDefinition> assemblies)
    {
        if (failure.Loader is { } loader)
        {
            var type = new XAttribute("Type", loader.Type);
            return Within(loader.Assembly, loader.Name == ".cctor"
                ? new XElement("StaticInitializer", type, new XAttribute("Mode", "Skip"))
                : new XElement("Override", type, new XAttribute("Method", loader.Name)));
        }

        if (failure.MissingLibrary is not { } missing)
        {
            return null;
        }

        var library = LibraryName.Of(missing);
        var rules = assemblies
            .Where(module => module.GetTypes().SelectMany(NativeMethod.In).Any(native => native.Library == library))
            .Select(module =>
                Within(module.AssemblyName(), new XElement("StubNatives", new XAttribute("Library", missing))))
            .ToList();
        return rules.Count == 0 ? null : string.Concat(rules);
    }

    private static string Within(string assembly, XElement rule) =>
        new XElement("Assembly", new XAttribute("Name", assembly), rule).ToString(SaveOptions.DisableFormatting);
}
