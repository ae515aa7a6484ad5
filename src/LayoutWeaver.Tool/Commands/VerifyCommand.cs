using System.CommandLine;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Verification;

namespace LayoutWeaver.Tool.Commands;

internal sealed class VerifyCommand : ToolCommand
{
    private readonly Option<string[]> references;
    private readonly TimeoutOption timeout;
    private readonly Option<bool> json;

    public VerifyCommand()
        : base(
            "verify",
            "Resolve every reference and JIT-compile every method, in a child process. This loads the code.",
            "in.dll",
            "The assemblies, or folders of them.")
    {
        references = DeclareReferences();
        timeout = Declare(new TimeoutOption("How long loading the assembly, or any one method, may take."));
        json = DeclareJson();
    }

    public override IReadOnlyList<string> Examples => ["woven -r bin/Debug/net10.0"];

    protected override IEnumerable<Option<string[]>> AssemblyOptions => [references];

    public override ExitCode Run(Invocation invocation)
    {
        var terminal = invocation.Terminal;
        var inputs = ReadInputs(invocation);
        string[] paths =
        [
            .. inputs.Select(input => input.FullPath),
            .. References.Find(inputs, invocation.Values(references)),
            .. InstalledFramework.RuntimeFiles,
        ];
        using var verifier = new Verifier(terminal, timeout.Read(invocation));
        var reports = new List<(AssemblyFile File, VerifyReport Report)>();
        foreach (var input in inputs)
        {
            reports.Add((input, verifier.Verify(input, paths)));
            if (!invocation.Value(json))
            {
                Print(input, reports[^1].Report, terminal);
            }
        }

        if (invocation.Value(json))
        {
            terminal.Json(new
            {
                Assemblies = reports.Select(each => new
                {
                    each.File.Path,
                    each.Report.Compiled,
                    each.Report.Skipped,
                    Findings = each.Report.Failures.Select(DiagnosticJson.Of),
                }),
            });
        }

        return reports.Exists(each => each.Report.Errors > 0) ? ExitCode.Failed : ExitCode.Fine;
    }

    private static void Print(AssemblyFile file, VerifyReport report, Terminal terminal)
    {
        foreach (var failure in report.Failures)
        {
            terminal.Line(failure.ToString());
        }

        var skipped = report.Skipped.Count == 0
            ? ""
            : $", {Wording.Count(report.Skipped.Count, "generic method")} skipped for want of type arguments";
        terminal.Line(
            $"{file.Path}: {Wording.Count(report.Errors, "error")}, "
            + $"{Wording.Count(report.Compiled, "method")} compiled{skipped}");
    }
}
