using LayoutWeaver.Core.ApiCheck;
using LayoutWeaver.Core.Matching;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Preview.Designing;
using LayoutWeaver.Tool.Preview.Worker;
using Mono.Cecil;

namespace LayoutWeaver.Tool.Preview;

/// <summary>Finds what there is to draw in an assembly's metadata, without running any of it.</summary>
/// <param name="platform">Windows Forms and the framework, which stay open from one build to the next.</param>
internal sealed class ControlFinder(IAssemblySet platform)
{
    /// <param name="module">The assembly.</param>
    /// <param name="wanted">Names or globs; none means all. A class brings its preview methods.</param>
    /// <exception cref="BadInputException">Something that is wanted matches nothing.</exception>
    public IReadOnlyList<Subject> Find(ModuleDefinition module, IReadOnlyList<string> wanted)
    {
        var types = module.GetTypes().Where(type => !type.IsCompilerMade()).ToList();
        List<(Subject Subject, TypeReference[] Names)> found =
        [
            .. types.Where(MayBeControl).Select(type => (Describe(type), new TypeReference[] { type })),
            .. types.SelectMany(type => type.Methods).Where(IsPreview)
                .Select(method => (Describe(method), new[] { method.DeclaringType, AsIfNested(method) })),
        ];
        var index = new TypeIndex<TypeReference>(found.SelectMany(each => each.Names).Distinct());
        var named = wanted.SelectMany(name => TypeSearch.Find(index, name, "There is no form or control")).ToHashSet();
        return
        [
            .. found.Where(each => wanted.Count == 0 || named.Overlaps(each.Names))
                .Select(each => each.Subject).OrderBy(subject => subject.Name, StringComparer.Ordinal),
        ];
    }

    private static bool IsPreview(MethodDefinition method) => method.HasCustomAttributes
        && method.CustomAttributes.Any(attribute => attribute.AttributeType.Name == nameof(PreviewAttribute));

    // So that patterns for types find it.
    private static TypeReference AsIfNested(MethodDefinition method) =>
        new(method.DeclaringType.DottedName(), method.Name, method.Module, method.Module);

    private static bool IsControl(Ancestor ancestor) => ancestor.Reference.Is("System.Windows.Forms", "Control");

    private static string ReflectionName(TypeDefinition type) => string.Join('+', type.SelfAndEnclosing().Reverse()
        .Select(level => string.Concat(TypeNames.Join(level.Namespace, level.Name)
            .Select(each => @"\+,[]*&".Contains(each) ? $"\\{each}" : $"{each}"))));

    // One whose base class is absent is left to the worker, whose failure names the assembly.
    private bool MayBeControl(TypeDefinition type) => Ancestors(type).Any(ancestor => IsControl(ancestor)
        || (ancestor.Definition is null && type.Methods.Any(each => each.Name is "InitializeComponent" or "OnPaint")));

    private Subject Describe(TypeDefinition type)
    {
        var ancestors = Ancestors(type).ToList();
        var constructors = type.Methods.Where(MethodFacts.IsInstanceConstructor).ToList();
        var hasDesignerCode = ancestors.SelectMany(ancestor => ancestor.Definition?.Methods ?? [])
            .Any(DesignerGuards.IsDesignerCode);
        var way = constructors.Exists(method => method.Parameters.All(each => each.IsOptional)) ? DrawnBy.Constructor
            : hasDesignerCode ? DrawnBy.Designer
            : DrawnBy.EmptyArguments;
        return new Subject(type.DisplayName(), type.Outermost().Namespace, ReflectionName(type), way)
        {
            HasDesignerCode = hasDesignerCode,
            IsOptional = constructors.TrueForAll(method => method.HasParameters),
            WhySkipped = AbsentParts.IsWpf(ancestors[^1].Reference.AssemblyName()) ? "it is WPF, not Windows Forms"
                : type.IsAbstract ? "it is abstract"
                : type.HasGenericParameters ? "it is generic"
                : null,
        };
    }

    private Subject Describe(MethodDefinition method)
    {
        var type = method.DeclaringType;
        var returnsControl = method.ReturnType is not (ArrayType or ByReferenceType or GenericParameter)
            && Resolve(method.ReturnType) is { } returned && Ancestors(returned).Any(IsControl);
        var name = $"{type.DisplayName()}.{method.Name}";
        return new Subject(name, type.Outermost().Namespace, ReflectionName(type), DrawnBy.PreviewMethod)
        {
            Method = method.Name,
            WhySkipped = !method.IsStatic ? "a preview method must be static"
                : method.HasParameters ? "a preview method takes no parameters"
                : method.HasGenericParameters || type.HasGenericParameters ? "it is generic"
                : returnsControl ? null
                : "a preview method must return a form or control",
        };
    }

    private IEnumerable<Ancestor> Ancestors(TypeDefinition type) => Ancestry.Classes(type, Resolve);

    private TypeDefinition? Resolve(TypeReference type) =>
        platform.Find(type.AssemblyName())?.GetType(type.GetElementType().FullName) ?? type.TryResolve();
}
