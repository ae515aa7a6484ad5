using System.CommandLine;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Weaving;

namespace LayoutWeaver.Tool.Commands;

internal sealed class CreateCommand : ToolCommand
{
    private readonly RulesOptions rules;
    private readonly Option<string> output;
    private readonly Option<string[]> references;
    private readonly Option<string> bridge;
    private readonly Option<string[]> keys;
    private readonly Option<bool> dryRun;
    private readonly Option<bool> json;

    public CreateCommand()
        : base("create", "Weave assemblies outside a build.", "in.dll", "The assemblies, or folders of them.")
    {
        rules = new RulesOptions(this, isRequired: true);
        output = DeclareOutput("The folder for the woven copies. Required, except for a dry run.");
        references = DeclareReferences();
        bridge = Declare<string>(
            "--bridge",
            "assembly name",
            "Where delegates live unless a rule says otherwise. It need not be compiled yet.");
        keys = Declare<string[]>(
            "--key",
            "snk",
            "A strong-name key, to sign again the inputs that were signed with it. May be repeated.");
        dryRun = Declare<bool>("--dry-run", null, "Print every change, and write nothing.");
        json = DeclareJson();
    }

    public override IReadOnlyList<string> Examples =>
    [
        "Raylib-cs.dll --rules FodyWeavers.xml --bridge Game.Tests -o woven",
        "bin/Acme.Ui.dll --rules rules.xml --dry-run",
    ];

    protected override IEnumerable<Option<string[]>> AssemblyOptions => [references];

    public override ExitCode Run(Invocation invocation)
    {
        var (terminal, isDryRun, folder) = (invocation.Terminal, invocation.Value(dryRun), invocation.Value(output));
        if (folder is null && !isDryRun)
        {
            throw new BadInputException("Give the folder for the woven copies with -o, or use --dry-run.");
        }

        if (invocation.Values(keys).FirstOrDefault(key => !File.Exists(key)) is { } absentKey)
        {
            throw new BadInputException($"Cannot read the key '{absentKey}': there is no such file.");
        }

        var inputs = ReadInputs(invocation);
        if (folder is not null)
        {
            RefuseToOverwrite(inputs, folder);
        }

        var libraries = References.Find(inputs, invocation.Values(references));
        var job = new WeaveJob(inputs, rules.Read(invocation, invocation.Value(bridge)), libraries)
        {
            KeyFiles = invocation.Values(keys),
        };
        terminal.Progress($"Weaving {Wording.Count(inputs.Count, "assembly", "assemblies")}...");
        var diagnostics = new DiagnosticBag();
        var files = job.Run(isDryRun ? null : folder, diagnostics);
        var runtime = isDryRun ? null : RuntimeLibrary.PutBeside(files, folder!);
        if (invocation.Value(json))
        {
            terminal.Json(new
            {
                Assemblies = files.Select(file => new
                {
                    file.Name,
                    Input = file.InputPath,
                    Output = isDryRun ? null : file.OutputPath,
                    file.Changes,
                    file.Notes,
                }),
                Diagnostics = diagnostics.Select(DiagnosticJson.Of),
            });
        }
        else
        {
            diagnostics.ForEach(diagnostic => terminal.Note(diagnostic.ToString()));
            Print(files, isDryRun, runtime, terminal);
        }

        return !diagnostics.HasErrors
            ? ExitCode.Fine
            : diagnostics.Any(IsAboutAFile) ? ExitCode.BadInput : ExitCode.Failed;
    }

    private static bool IsAboutAFile(Diagnostic diagnostic) => diagnostic.Code is DiagnosticCode.UnreadableAssembly
        or DiagnosticCode.MixedModeAssembly or DiagnosticCode.DamagedAssembly or DiagnosticCode.DuplicateInput;

    private static void RefuseToOverwrite(IReadOnlyList<AssemblyFile> inputs, string folder)
    {
        foreach (var target in inputs.Select(input => Path.Combine(folder, input.FileName)).Where(File.Exists))
        {
            if (inputs.FirstOrDefault(input => RealPath.AreSame(input.Path, target)) is { } input)
            {
                throw new BadInputException(
                    $"The output would overwrite the input '{input.Path}'. Give -o another folder.");
            }
        }
    }

    private static void Print(IReadOnlyList<WovenFile> files, bool isDryRun, string? runtime, Terminal terminal)
    {
        foreach (var file in files)
        {
            if (isDryRun)
            {
                Table.Write(
                    terminal,
                    ["Change", "Subject", "Detail"],
                    [
                        .. file.Changes.Select(each =>
                            new[] { each.Kind.ToString().ToLowerInvariant(), each.Subject, each.Detail }),
                    ]);
                terminal.Summary($"{file.Summary} (dry run)");
            }
            else
            {
                terminal.Line($"{file.Summary} -> {file.OutputPath}");
            }
        }

        if (runtime is not null)
        {
            terminal.Line($"{RuntimeLibrary.Name}: needed at run time -> {runtime}");
        }
    }
}
