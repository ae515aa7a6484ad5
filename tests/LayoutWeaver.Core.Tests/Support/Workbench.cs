using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Core.Rules.Reading;

namespace LayoutWeaver.Core.Tests.Support;

/// <summary>A folder of assemblies that a test compiles, weaves and runs, in the order that a build would.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("layoutweaver-");
    private readonly Dictionary<string, string> current = [];
    private RuleSet earlierRules = RuleSet.Empty;
    private int steps;

    public bool Optimize { get; set; }

    public IReadOnlyList<string> Constants { get; set; } = [];

    /// <summary>The assemblies that count as the project's project references.</summary>
    public IReadOnlyList<string> Projects { get; set; } = ["Lib"];

    public static string Fixture(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Fixtures", name));

    public string PathOf(string assembly) => current[assembly];

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        var path = Path.Combine(folder.FullName, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, bytes);
        return path;
    }

    public void Add(string path) => current[Path.GetFileNameWithoutExtension(path)] = path;

    public void Remove(string assembly) => current.Remove(assembly);

    /// <summary>Compiles an assembly against the others as they are now, woven or not.</summary>
    public void Compile(string name, string source, params System.Reflection.Assembly[] packages)
    {
        var output = Path.Combine(NewFolder(), name + ".dll");
        var references = current.Where(each => each.Key != name).Select(each => each.Value);
        Compiler.Compile(output, source, references.Concat(packages.Select(each => each.Location)), Optimize);
        Add(output);
    }

    /// <summary>Weaves a project's own assembly, as its build does after compiling it.</summary>
    public Outcome WeaveProject(string name, string rules = "") => Weave(rules, name, [name], isOwn: true);

    /// <summary>Weaves references of the project Tests, as its build does before compiling it.</summary>
    public Outcome WeaveReferences(string rules, params string[] names) => Weave(rules, "Tests", names, isOwn: false);

    /// <summary>Compiles the project Lib, and weaves it by its own rules.</summary>
    public Outcome Build(string source, string rules)
    {
        Compile("Lib", source);
        return WeaveProject("Lib", rules);
    }

    /// <summary>Compiles the project Tests against what has been woven, and checks its bindings.</summary>
    public Outcome BuildTests(string source)
    {
        Compile("Tests", source);
        return WeaveProject("Tests");
    }

    /// <summary>Loads the assemblies, and JIT-compiles every method of each.</summary>
    public LoadedProgram Load()
    {
        var program = LoadUnchecked();
        Assert.That(current.Keys.SelectMany(name => Jit.Failures(program[name])), Is.Empty);
        return program;
    }

    public LoadedProgram LoadUnchecked() => new(current);

    /// <summary>Loads the assemblies and calls <c>Check.Run</c>.</summary>
    public object? Run() => Load().Call("Check", "Run");

    public void Dispose() => folder.Delete(recursive: true);

    private string NewFolder() => folder.CreateSubdirectory($"{++steps}").FullName;

    private Outcome Weave(string rules, string project, string[] names, bool isOwn)
    {
        var diagnostics = new DiagnosticBag();
        var file = Write("rules.xml", $"<LayoutWeaver>{rules}</LayoutWeaver>");
        var read = RulesReader.Read([new RuleSource(file) { Project = project, Constants = Constants }], diagnostics);
        var request = new FileWeaveRequest(
            [.. names.Select(name => new WeaveInput(current[name], [.. read.TopLevel, .. read.ForAssembly(name)]))],
            NewFolder())
        {
            Libraries = [.. current.Values, Compiler.BridgeLibrary],
            Framework = Compiler.Framework,
            Project = isOwn ? current[project] : null,
            ProjectReferences = Projects,
            Rules = earlierRules = read with { TopLevel = [.. read.TopLevel, .. earlierRules.All] },
        };
        var files = FileWeaver.Weave(request, diagnostics);
        files.ToList().ForEach(each => Add(each.OutputPath));

        // As the build does after the compiler, for the project's shims.
        var shimmed = files.SelectMany(file => file.DerivedRules).GroupBy(rule => rule.Site.Assembly)
            .Select(rules => new WeaveInput(current[rules.Key], [.. rules.Select(rule => rule.ToRule())]));
        var later = FileWeaver.Weave(
            request with { Inputs = [.. shimmed], OutputFolder = NewFolder(), Project = null }, diagnostics);
        later.ToList().ForEach(each => Add(each.OutputPath));
        return new Outcome([.. diagnostics], diagnostics.HasErrors ? [] : [.. files, .. later]);
    }
}
