using System.CommandLine;
using System.Text;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Natives;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Scaffolding;
using LayoutWeaver.Tool.Weaving;

namespace LayoutWeaver.Tool.Commands;

internal sealed class ScaffoldCommand : ToolCommand
{
    private readonly RulesOptions rules;
    private readonly Option<string> output;
    private readonly Option<string[]> from;
    private readonly Option<string[]> references;

    public ScaffoldCommand()
        : base(
            "scaffold",
            "Write the missing _Delegate classes as C#. Never overwrites.",
            "in.dll",
            "The assemblies, or folders of them.")
    {
        rules = new RulesOptions(this, isRequired: true);
        output = DeclareOutput("The folder for the C# files.");
        output.Required = true;
        from = Declare<string[]>(
            "--from",
            "app.dll",
            "Where a rule has Missing=\"...\", write only what this app can reach. May be repeated.");
        references = DeclareReferences();
    }

    public override IReadOnlyList<string> Examples =>
        ["bin/Debug/net10.0/Raylib-cs.dll --rules FodyWeavers.xml --from bin/Debug/net10.0/Game.dll -o Bridge"];

    protected override IEnumerable<Option<string[]>> AssemblyOptions => [from, references];

    public override ExitCode Run(Invocation invocation)
    {
        var terminal = invocation.Terminal;
        var (inputs, apps) = (ReadInputs(invocation), InputFiles.Read(invocation.Values(from), terminal));
        var ruleSet = rules.Read(invocation, MissingDelegates.Bridge);
        using var workspace = new Workspace(References.Find([.. inputs, .. apps], invocation.Values(references)));
        var request = new WeaveJob(inputs, ruleSet, []).InMemory(workspace);
        CheckThatRulesApply(ruleSet, inputs);

        var graph = CallGraph.From(apps, workspace, terminal);
        terminal.Progress("Matching the rules...");
        var classes = MissingDelegates.Find(request, graph)
            .GroupBy(each => each.ClassName)
            .Select(group => (group.Key, new DelegateClass(group.Key, group, workspace.Assemblies.Libraries)))
            .ToList();
        Write(classes, invocation.Value(output)!, terminal);
        return ExitCode.Fine;
    }

    // A project's rules may name many assemblies, so only rules that pass over every input are a mistake.
    private static void CheckThatRulesApply(RuleSet rules, IReadOnlyList<AssemblyFile> inputs)
    {
        var diagnostics = new DiagnosticBag();
        if (rules.TopLevel.Count == 0
            && !rules.Assemblies.Any(each => inputs.Any(input => each.Matches(input.Name))))
        {
            AssemblySelection.Check(rules.Assemblies, [.. inputs.Select(input => input.Name)], [], diagnostics);
        }

        if (diagnostics.HasErrors)
        {
            throw new JobFailedException([.. diagnostics]);
        }
    }

    private static void Write(List<(string Name, DelegateClass Source)> classes, string folder, Terminal terminal)
    {
        // A file is named as its class, unless two classes differ only in their namespaces.
        var names = new FileNames();
        var shared = classes.CountBy(each => each.Name.Split('.')[^1], StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
        var files = classes
            .Select(each =>
                (each.Source, Name: each.Name.Split('.')[^1] is var simple && shared[simple] == 1 ? simple : each.Name))
            .Select(each => (each.Source, Path: Path.Combine(folder, names.For(each.Name) + ".cs")))
            .ToLookup(file => Path.Exists(file.Path));
        using var staged = new StagedFiles();
        foreach (var (source, path) in files[false])
        {
            staged.Write(path, file => file.Write(Encoding.UTF8.GetBytes(source.ToString())));
        }

        staged.Commit();
        foreach (var (source, path) in files[false])
        {
            var needs = source.IsUnsafe ? "; needs AllowUnsafeBlocks" : "";
            terminal.Line($"{path}: {Wording.Count(source.Count, "method")}{needs}");
            foreach (var method in source.LeftOut)
            {
                terminal.Note(
                    $"{method} is left out: C# cannot declare its delegate. Use <Override>, or delegate its caller.");
            }
        }

        foreach (var (_, path) in files[true])
        {
            terminal.Line($"{path}: exists, and is left alone. To see what it lacks, give -o another folder.");
        }

        if (classes.Count == 0)
        {
            terminal.Line("No delegate is missing.");
        }
    }
}
