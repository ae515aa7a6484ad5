using System.CommandLine;
using System.CommandLine.Parsing;
using LayoutWeaver.Core.ApiCheck;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private readonly Option<string[]> api;
    private readonly Option<string[]> libraries;
    private readonly Option<string[]> ignored;
    private readonly (Option<bool> On, Option<bool> Off) warn;
    private readonly (Option<bool> On, Option<bool> Off) error;
    private readonly Option<bool> json;

    public CheckCommand()
        : base(
            "check",
            "Report each type, field and method used that an API does not publish.",
            "app.dll",
            "The assemblies to check, or folders of them.")
    {
        api = Declare<string[]>(
            "--api",
            "dll or dir",
            "The published API: a reference pack, or a version of a library. May be repeated.");
        api.Required = true;
        libraries = Declare<string[]>(
            "--uses-library",
            "dll or dir",
            "A library that comes with the app, and so may be used too. May be repeated.");
        ignored = Declare<string[]>(
            "--ignore-namespace",
            "ns",
            "Make warnings of the findings in this namespace and below it. May be repeated.");
        warn = (Flag("--warn", "Show warnings."), Flag("--no-warn", "Only count warnings (the default)."));
        error = (Flag("--error", "Show errors (the default)."), Flag("--no-error", "Only count errors."));
        json = DeclareJson();
    }

    public override IReadOnlyList<string> Examples =>
    [
        "App.dll --api netstandard.library/2.0.3/build/netstandard2.0/ref --uses-library Newtonsoft.Json.dll",
        "plugins --api host-1.0/Host.Api.dll --warn",
    ];

    protected override IEnumerable<Option<string[]>> AssemblyOptions => [api, libraries];

    public override ExitCode Run(Invocation invocation)
    {
        var terminal = invocation.Terminal;
        var apps = ReadInputs(invocation);
        var published = InputFiles.ReadReferences([.. invocation.Values(api), .. invocation.Values(libraries)]);
        var (showsWarnings, showsErrors) = (LastOf(warn, invocation) ?? false, LastOf(error, invocation) ?? true);

        // Apart, so that an app may be a newer build of an assembly in the API.
        using var apiFiles = new Workspace([]);
        using var appFiles = new Workspace([.. published.Select(file => file.FullPath), .. References.Find(apps, [])]);
        terminal.Progress("Reading the API...");
        var surface = new PublishedApi(apiFiles.Open(published), apiFiles.Assemblies.Framework, appFiles.Open(apps));
        var reports = new List<AppReport>();
        foreach (var app in apps)
        {
            terminal.Progress($"Checking {app.FileName} ({reports.Count + 1} of {apps.Count})...");
            var module = appFiles.Open(app);
            var judge = new ApiJudge(module, surface);
            var findings = ApiChecker.Check(
                module, new SourceLocation(app.Path), invocation.Values(ignored), use => [judge.Judge(use)]);
            var shown = findings.Where(finding => finding.Diagnostic.IsError ? showsErrors : showsWarnings).ToList();
            var errors = findings.Count(finding => finding.Diagnostic.IsError);
            reports.Add(new AppReport(app.Path, errors, findings.Count - errors, shown.Select(ToJson)));
            if (!invocation.Value(json))
            {
                shown.ForEach(finding => terminal.Line(finding.Diagnostic.ToString()));
                terminal.Line(reports[^1].Summarize(showsWarnings));
            }
        }

        if (invocation.Value(json))
        {
            terminal.Json(new { Apps = reports });
        }

        return reports.Exists(report => report.Errors > 0) ? ExitCode.Failed : ExitCode.Fine;
    }

    private static DiagnosticJson ToJson(Finding finding) =>
        DiagnosticJson.Of(finding.Diagnostic) with { Target = finding.Target, User = finding.User };

    /// <summary>Of a switch and its opposite the later wins, so that a script's choice can be overridden.</summary>
    private static bool? LastOf((Option<bool> On, Option<bool> Off) pair, Invocation invocation) =>
        invocation.Parsed.Tokens
            .Where(token =>
                token.Type == TokenType.Option && (token.Value == pair.On.Name || token.Value == pair.Off.Name))
            .Select(token => (bool?)(token.Value == pair.On.Name))
            .LastOrDefault();

    private Option<bool> Flag(string name, string description) =>
        Declare(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    private sealed record AppReport(string Path, int Errors, int Warnings, IEnumerable<DiagnosticJson> Findings)
    {
        public string Summarize(bool showsWarnings) =>
            $"{Path}: {Wording.Count(Errors, "error")}, {Wording.Count(Warnings, "warning")}"
            + (Warnings > 0 && !showsWarnings ? " (shown with --warn)" : "");
    }
}
