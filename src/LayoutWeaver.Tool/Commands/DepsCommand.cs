using System.CommandLine;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Dependencies;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Weaving;

namespace LayoutWeaver.Tool.Commands;

internal sealed class DepsCommand : ToolCommand
{
    private readonly Option<bool> missing;
    private readonly Option<string> why;
    private readonly RulesOptions rules;
    private readonly Option<string[]> references;
    private readonly Option<bool> json;

    public DepsCommand()
        : base("deps", "List the types that each type depends on.", "in.dll", "The assemblies, or folders of them.")
    {
        missing = Declare<bool>("--missing", null, "List only the dependencies that are not found.");
        why = Declare<string>("--why", "type", "Show the chain of dependencies that keeps this type.");
        rules = new RulesOptions(this, isRequired: false, "For --why: the rules whose <Keep> and <Exclude> apply.");
        references = DeclareReferences();
        json = DeclareJson();
    }

    public override IReadOnlyList<string> Examples =>
        ["bin/Debug/net10.0 --missing", "Acme.Ui.dll --why Acme.Net.Socket --rules rules.xml"];

    protected override IEnumerable<Option<string[]>> AssemblyOptions => [references];

    public override ExitCode Run(Invocation invocation)
    {
        var name = invocation.Value(why);
        if (name is null ? rules.Paths(invocation).Count > 0 : invocation.Value(missing))
        {
            throw new BadInputException(
                name is null ? "--rules goes with --why." : "Give --missing or --why, not both.");
        }

        var inputs = ReadInputs(invocation);
        using var workspace = new Workspace(References.Find(inputs, invocation.Values(references)));
        invocation.Terminal.Progress("Reading dependencies...");
        return name is null ? List(inputs, workspace, invocation) : Explain(name, inputs, workspace, invocation);
    }

    private ExitCode List(IReadOnlyList<AssemblyFile> inputs, Workspace workspace, Invocation invocation)
    {
        var (terminal, onlyMissing) = (invocation.Terminal, invocation.Value(missing));
        var all = workspace.Open(inputs).SelectMany(DependencyList.Of).ToList();
        var absent = all.FindAll(each => !each.Found);
        var shown = onlyMissing ? absent : all;
        if (invocation.Value(json))
        {
            terminal.Json(new { Dependencies = shown });
        }
        else
        {
            Table.Write(
                terminal,
                ["Type", "Needs", "Assembly", "State"],
                [
                    .. shown.Select(each =>
                        new[] { each.Type, each.Needs, each.Assembly, each.Found ? "found" : "missing" }),
                ]);
            var assemblies = absent.Select(each => each.Assembly).Distinct().Order(StringComparer.Ordinal);
            terminal.Summary(
                $"{Wording.Count(all.DistinctBy(each => each.Needs).Count(), "type")} needed, "
                + $"{absent.DistinctBy(each => each.Needs).Count()} missing"
                + (absent.Count == 0 ? "" : $", of {string.Join(", ", assemblies)}"));
        }

        return onlyMissing && absent.Count > 0 ? ExitCode.Failed : ExitCode.Fine;
    }

    private ExitCode Explain(
        string name, IReadOnlyList<AssemblyFile> inputs, Workspace workspace, Invocation invocation)
    {
        var type = KeepChain.FindType(workspace.Open(inputs), name);
        var chain = rules.Paths(invocation).Count > 0
            ? KeepChain.ByRules(new WeaveJob(inputs, rules.Read(invocation), []).InMemory(workspace), type)
            : KeepChain.ByVisibility(workspace.Open(inputs), type);
        if (invocation.Value(json))
        {
            invocation.Terminal.Json(new { Type = type.DisplayName(), Kept = chain.Count > 0, Chain = chain });
        }
        else if (chain.Count == 0)
        {
            invocation.Terminal.Line($"Nothing keeps {type.DisplayName()}.");
        }
        else
        {
            Table.Write(
                invocation.Terminal,
                ["Type", "Kept because"],
                [.. chain.Select(link => new[] { link.Type, link.Because })]);
        }

        return ExitCode.Fine;
    }
}
