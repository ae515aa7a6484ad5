using LayoutWeaver.Core.ApiCheck;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using Mono.Cecil;

namespace LayoutWeaver.Tool.Preview;

/// <summary>A form or control of the user's.</summary>
/// <param name="Name">Its full name, with <c>+</c> before a nested type.</param>
/// <param name="WhySkipped">Why it cannot be created; null if it can.</param>
internal sealed record FoundControl(string Name, string? WhySkipped)
{
    /// <summary>The name for <c>Assembly.GetType</c>, which gives some characters a meaning.</summary>
    public required string ReflectionName { get; init; }
}

/// <summary>Finds the controls in an assembly's metadata, without running any of it.</summary>
internal static class ControlFinder
{
    /// <param name="module">The assembly.</param>
    /// <param name="platform">Windows Forms, which stays open from one build to the next.</param>
    /// <param name="wanted">Full names, globs or bare names; none means all.</param>
    /// <exception cref="BadInputException">Something that is wanted matches no control.</exception>
    public static IReadOnlyList<FoundControl> Find(
        ModuleDefinition module, IAssemblySet platform, IReadOnlyList<string> wanted)
    {
        var controls = module.GetTypes().Where(type => !type.IsCompilerMade() && MayBeControl(type, platform))
            .ToList();
        var index = new TypeIndex<TypeDefinition>(controls);
        var named = wanted.SelectMany(name => TypeSearch.Find(index, name, "There is no form or control")).Distinct();
        return
        [
            .. (wanted.Count == 0 ? controls : named)
                .Select(type =>
                    new FoundControl(type.DisplayName(), WhySkipped(type)) { ReflectionName = ReflectionName(type) })
                .OrderBy(control => control.Name, StringComparer.Ordinal),
        ];
    }

    // One whose base class is absent is left to the worker, whose failure names the assembly.
    private static bool MayBeControl(TypeDefinition type, IAssemblySet platform) => Ancestry
        .Classes(type, each => platform.Find(each.AssemblyName())?.GetType(each.GetElementType().FullName)
            ?? each.TryResolve())
        .Any(ancestor => ancestor.Reference.Is("System.Windows.Forms", "Control")
            || (ancestor.Definition is null
                && type.Methods.Any(method => method.Name is "InitializeComponent" or "OnPaint")));

    private static string? WhySkipped(TypeDefinition type) =>
        type.IsAbstract ? "it is abstract"
        : type.HasGenericParameters ? "it is generic"
        : type.Methods.Any(method => method.IsInstanceConstructor() && !method.HasParameters) ? null
        : "it has no parameterless constructor";

    private static string ReflectionName(TypeDefinition type) => string.Join('+', type.SelfAndEnclosing().Reverse()
        .Select(level => string.Concat(TypeNames.Join(level.Namespace, level.Name)
            .Select(each => @"\+,[]*&".Contains(each) ? $"\\{each}" : $"{each}"))));
}
