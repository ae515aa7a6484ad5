using System.Xml;
using System.Xml.Linq;
using LayoutWeaver.Core.Matching;

namespace LayoutWeaver.Core.Rules.Reading;

/// <summary>
/// Reads rules files, with their imports, into a <see cref="RuleSet"/>. A faulty rule is reported and left out.
/// </summary>
internal sealed class RulesReader
{
    public const int MostImportDepth = 32;

    private const string RootName = "LayoutWeaver";

    private static readonly string[] InAssembly = [.. RuleCatalog.Readers.Keys, "Import"];
    private static readonly string[] AtTopLevel = [.. InAssembly, "Assembly"];

    private readonly DiagnosticBag diagnostics;
    private readonly List<Rule> topLevel = [];
    private readonly List<AssemblyRules> assemblies = [];
    private readonly List<string> files = [];
    private readonly HashSet<object> imported = [];
    private bool hasInactiveRules;

    private RulesReader(DiagnosticBag diagnostics) => this.diagnostics = diagnostics;

    public static RuleSet Read(IEnumerable<RuleSource> sources, DiagnosticBag diagnostics)
    {
        var reader = new RulesReader(diagnostics);
        foreach (var source in sources)
        {
            var scope = new ReadingScope(source, Path.GetFullPath(source.Path));
            if (source.Text is null)
            {
                reader.ReadFile(scope, new SourceLocation(scope.File));
            }
            else
            {
                reader.ReadRoot(RulesDocument.Parse(source.Text, scope.File, diagnostics), scope);
            }
        }

        return new RuleSet(reader.topLevel, reader.assemblies, [.. reader.files.Distinct()], reader.hasInactiveRules);
    }

    private static bool IsNamed(XElement element, string name) =>
        element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    private void ReadFile(ReadingScope scope, SourceLocation namedAt)
    {
        // A file that is reached twice the same way counts once.
        var way = (scope.Source.Project, scope.Bridge, scope.IsDefault, scope.NeededReference, scope.AssemblyRules);
        if (imported.Add((scope.File, way)))
        {
            files.Add(scope.File);
            var inner = scope with { ImportChain = [.. scope.ImportChain, scope.File] };
            ReadRoot(RulesDocument.Load(scope.File, namedAt, diagnostics), inner);
        }
    }

    private void ReadRoot(XElement? root, ReadingScope scope)
    {
        if (root is null)
        {
            return;
        }

        if (!IsNamed(root, RootName) && !IsNamed(root, "Weavers"))
        {
            IXmlLineInfo place = root;
            diagnostics.Error(
                DiagnosticCode.UnknownElement,
                new SourceLocation(scope.File, place.LineNumber, place.LinePosition),
                $"The root element is <{root.Name.LocalName}>. Write <{RootName}>, or <Weavers> around it.");
            return;
        }

        foreach (var xml in IsNamed(root, RootName) ? [root] : root.Elements().Where(each => IsNamed(each, RootName)))
        {
            var element = new RuleElement(xml, RootName, scope, diagnostics);
            ReadChildren(element, element.Scope);
            element.Finish();
        }
    }

    private void ReadChildren(RuleElement parent, ReadingScope scope)
    {
        foreach (var (name, element) in parent.Children(scope.AssemblyRules is null ? AtTopLevel : InAssembly, scope))
        {
            hasInactiveRules |= !element.Scope.IsActive;
            if (name == "Assembly")
            {
                ReadAssembly(element);
            }
            else if (name == "Import")
            {
                ReadImport(element);
            }
            else if (RuleCatalog.Readers[name](element) is var rule && element.Finish())
            {
                (scope.AssemblyRules ?? topLevel).Add(rule);
                files.AddRange(rule.InputFiles);
            }
        }
    }

    private void ReadAssembly(RuleElement element)
    {
        var rules = new List<Rule>();
        var (name, runtime) = (Glob.ForAssemblies(element.Text("Name")), element.OptionalText("Runtime"));
        var except = element.OptionalList("Except").ConvertAll(Glob.ForAssemblies);
        var assembly =
            new AssemblyRules(name, rules, element.Origin()) { Runtime = runtime?.ToLowerInvariant(), Except = except };
        ReadChildren(element, element.Scope with { AssemblyRules = rules });
        if (element.Finish())
        {
            assemblies.Add(assembly);
        }
    }

    private void ReadImport(RuleElement element)
    {
        var (written, origin, scope) = (element.Text("Path"), element.Origin(), element.Scope);
        if (!element.Finish() || ResolvePath(written, origin, scope) is not { } path)
        {
            return;
        }

        if (scope.ImportChain.Contains(path))
        {
            var cycle = scope.ImportChain.SkipWhile(file => file != path).Append(path).Select(Path.GetFileName);
            var message = $"The imports form a cycle: {string.Join(" -> ", cycle)}. Remove one of them.";
            diagnostics.Error(DiagnosticCode.ImportCycle, origin.Location, message);
        }
        else if (scope.ImportChain.Count > MostImportDepth)
        {
            var message = $"Imports are nested more than {MostImportDepth} deep. Import the files side by side.";
            diagnostics.Error(DiagnosticCode.RulesLimitExceeded, origin.Location, message);
        }
        else if (origin is { IsOptional: true, IsDefault: false } && !File.Exists(path))
        {
            files.Add(path);
        }
        else
        {
            ReadFile(scope with { File = path }, origin.Location);
        }
    }

    private string? ResolvePath(string written, RuleOrigin origin, ReadingScope scope)
    {
        try
        {
            return Path.GetFullPath(Path.Combine(Path.GetDirectoryName(scope.File) ?? "", written.Replace('\\', '/')));
        }
        catch (Exception exception)
            when (exception is ArgumentException or NotSupportedException or PathTooLongException)
        {
            diagnostics.Error(DiagnosticCode.UnreadableRulesFile, origin.Location, $"'{written}' is not a valid path.");
            return null;
        }
    }
}
