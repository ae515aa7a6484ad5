using System.CommandLine;
using LayoutWeaver.Core.ApiCheck;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Natives;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Commands;

internal sealed class NativesCommand : ToolCommand
{
    private readonly Option<string[]> from;
    private readonly Option<string[]> references;
    private readonly Option<bool> json;

    public NativesCommand()
        : base(
            "natives",
            "List natives by library, each delegated, stubbed or live.",
            "in.dll",
            "The assemblies, or folders of them.")
    {
        from = Declare<string[]>(
            "--from", "app.dll", "List only what this app can reach, with a call chain. May be repeated.");
        references = DeclareReferences();
        json = DeclareJson();
    }

    public override IReadOnlyList<string> Examples =>
        ["Raylib-cs.dll", "bin/Debug/net10.0 --from bin/Debug/net10.0/Game.dll"];

    protected override IEnumerable<Option<string[]>> AssemblyOptions => [from, references];

    public override ExitCode Run(Invocation invocation)
    {
        var terminal = invocation.Terminal;
        var (inputs, apps) = (ReadInputs(invocation), InputFiles.Read(invocation.Values(from), terminal));
        using var workspace = new Workspace(References.Find([.. inputs, .. apps], invocation.Values(references)));
        var modules = workspace.Open(inputs);
        terminal.Progress("Looking for natives...");
        var all = modules.SelectMany(module => NativeInventory.Of(module, workspace.Assemblies)).ToList();
        var graph = CallGraph.From(apps, workspace, terminal);
        var libraries = all.Where(native => graph?.Reaches(native.Method) != false)
            .Select(native => (native.Library, Row: Describe(native, graph)))
            .OrderBy(each => each.Library, StringComparer.Ordinal)
            .ThenBy(each => each.Row.EntryPoint, StringComparer.Ordinal)
            .GroupBy(each => each.Library, each => each.Row)
            .ToList();
        var pointerCalls = modules.Sum(NativeInventory.CountPointerCalls);
        if (invocation.Value(json))
        {
            terminal.Json(new
            {
                Libraries = libraries.Select(each => new { Name = each.Key, Natives = each }),
                FunctionPointerCalls = pointerCalls,
            });
            return ExitCode.Fine;
        }

        var rows = libraries.SelectMany(library => library.Select(row =>
            new[] { library.Key, row.EntryPoint, Word(row.State), string.Join(" -> ", row.Chain ?? [row.Method]) }));
        var last = graph is null ? "Declared as" : "Call chain";
        Table.Write(terminal, ["Library", "Entry point", "State", last], [.. rows]);
        libraries.ForEach(library => terminal.Summary(Summarize(library, graph is null ? null : all)));
        if (libraries.Count == 0)
        {
            terminal.Summary(all.Count > 0 ? $"None of the {Wording.Count(all.Count, "native")} can be reached."
                : pointerCalls > 0 ? "No native is declared."
                : "There are no natives.");
        }

        if (pointerCalls > 0)
        {
            terminal.Summary(
                $"Native code is called through function pointers in {Wording.Count(pointerCalls, "place")}. These "
                + "name no library: replace the method that finds the addresses, or those that make the calls.");
        }

        return ExitCode.Fine;
    }

    private static Row Describe(ListedNative native, CallGraph? graph) => new(
        native.EntryPoint,
        native.State,
        native.Method.Module.AssemblyName(),
        native.Method.Signature(),
        graph is null ? null : [.. graph.ChainTo(native.Method).Select(SourceNames.OfOrigin).Distinct()]);

    private static string Summarize(IGrouping<string, Row> library, List<ListedNative>? all)
    {
        var count = all?.Count(native => native.Library == library.Key) is { } total
            ? $"{library.Count()} of {Wording.Count(total, "native")} reached"
            : Wording.Count(library.Count(), "native");
        var states = library.CountBy(row => row.State)
            .OrderBy(each => each.Key).Select(each => $"{each.Value} {Word(each.Key)}");
        return $"{library.Key}: {count} ({string.Join(", ", states)})";
    }

    private static string Word(NativeState state) => state.ToString().ToLowerInvariant();

    private sealed record Row(
        string EntryPoint, NativeState State, string Assembly, string Method, IReadOnlyList<string>? Chain);
}
