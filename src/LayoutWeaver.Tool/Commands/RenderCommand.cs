using System.CommandLine;
using System.Drawing;
using System.Globalization;
using System.Runtime.InteropServices;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview;
using LayoutWeaver.Tool.Preview.Platforms;

namespace LayoutWeaver.Tool.Commands;

internal sealed class RenderCommand : ToolCommand
{
    private const int LongestSide = 16384;
    private const int LeastDpi = 96;
    private const int MostDpi = 480;

    private readonly Option<string[]> controls;
    private readonly Option<string> output;
    private readonly Option<string> size;
    private readonly Option<string> dpi;
    private readonly Option<string[]> platforms;
    private readonly Option<string[]> cultures;
    private readonly Option<string> now;
    private readonly Option<string> baseline;
    private readonly Option<bool> watch;
    private readonly RulesOptions rules;
    private readonly Option<string[]> references;
    private readonly TimeoutOption timeout;

    public RenderCommand()
        : base(
            "render",
            "Render Windows Forms forms and controls to PNG, on any OS. This runs the code.",
            "app.dll",
            "A compiled Windows Forms assembly, or a project file, which is built first.",
            takesMany: false)
    {
        controls = Declare<string[]>(
            "--control", "type", "A control or preview method, by name or glob. May be repeated. Without it, all.");
        output = DeclareOutput("The folder for the pictures, control trees and gallery.");
        output.Required = true;
        size = Declare<string>(
            "--size", "WxH", "The size in pixels, with a form's frame. Without it, the control's own.");
        dpi = Declare<string>("--dpi", "N", $"The screen's DPI, from {LeastDpi} (the default) to {MostDpi}.");
        platforms = Declare<string[]>(
            "--platform", "version", "Windows Forms 9 or 10. May be repeated. Without it, the assembly's.");
        cultures = Declare<string[]>(
            "--culture", "name", "A language, such as de or pt-BR. May be repeated. Without it, the machine's.");
        now = Declare<string>("--now", "date", "Stop the clock, so that date pickers look the same every day.");
        baseline = Declare<string>(
            "--baseline", "dir", "The output of an earlier run. A picture that changed, came or went is an error.");
        watch = Declare<bool>("--watch", null, "Render again after each build, until Ctrl+C.");
        rules = new RulesOptions(this, isRequired: false, "Rules to weave a copy of the assembly with.");
        references = DeclareReferences();
        timeout = Declare(new TimeoutOption("How long one control may take."));
    }

    public override IReadOnlyList<string> Examples =>
    [
        "Orders.csproj -o preview",
        "bin/Debug/net10.0-windows/Orders.dll -o preview --baseline approved",
        "Orders.dll --control OrderForm --size 800x600 --dpi 192 -o preview --watch",
        "Orders.dll --platform 9 --platform 10 --culture en --culture de -o preview",
    ];

    public override ExitCode Run(Invocation invocation)
    {
        var options = new PreviewOptions(InputPaths(invocation.Parsed)[0], invocation.Value(output)!)
        {
            Controls = invocation.Values(controls),
            Platforms = [.. invocation.Values(platforms).Select(ParsePlatform).Distinct()],
            Cultures = [.. invocation.Values(cultures).Select(ParseCulture).Distinct()],
            Now = invocation.Value(now) is { } time ? ParseTime(time) : null,
            Baseline = invocation.Value(baseline),
            References = invocation.Values(references),
            ReadRules = () => rules.Read(invocation),
            Size = invocation.Value(size) is { } text ? ParseSize(text) : null,
            Dpi = ParseDpi(invocation.Value(dpi) ?? $"{LeastDpi}"),
            Timeout = timeout.Read(invocation),
            Watches = invocation.Value(watch),
        };
        if (!ProjectBuilder.IsProject(options.AppPath)
            && (ReadInputs(invocation) is not [var app] || app.Path != options.AppPath))
        {
            throw new BadInputException($"'{options.AppPath}' is a folder. Name the assembly that has the controls.");
        }

        if (options.Baseline is { } folder)
        {
            CheckBaseline(folder, options.OutputFolder);
        }

        // A signal ends the command in good order, so that it stops its workers and deletes its temporary files.
        using var cancellation = CancellationTokenSource.CreateLinkedTokenSource(invocation.Cancellation);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        return Render(options, rules.Paths(invocation), invocation.Terminal, cancellation.Token);

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = !cancellation.IsCancellationRequested;
            cancellation.Cancel();
        }
    }

    private static ExitCode Render(
        PreviewOptions options, IEnumerable<string> rulesFiles, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            if (ProjectBuilder.IsProject(options.AppPath))
            {
                options = options with { AppPath = ProjectBuilder.Build(options.AppPath, terminal, cancellation) };
            }

            using var session = new PreviewSession(options, terminal, cancellation);
            if (options.Watches)
            {
                var folder = Path.GetDirectoryName(Path.GetFullPath(options.AppPath))!;
                new Watcher(session, [folder, .. options.References, .. rulesFiles], terminal).Run(cancellation);
            }

            return session.RenderAll() ? ExitCode.Fine : ExitCode.Failed;
        }
        catch (OperationCanceledException)
        {
            terminal.Note("Stopped.");
            return options.Watches ? ExitCode.Fine : ExitCode.Failed;
        }
    }

    private static Platform ParsePlatform(string text) => Platform.Parse(text) ?? throw new BadInputException(
        $"--platform takes {string.Join(" or ", Platform.Supported.Select(each => each.Name))}, "
        + $"or a patch such as {Platform.Supported[^1].Version}; not '{text}'.");

    private static string ParseCulture(string text)
    {
        try
        {
            if (CultureInfo.GetCultureInfo(text, predefinedOnly: true).Name is { Length: > 0 } name)
            {
                return name;
            }
        }
        catch (CultureNotFoundException)
        {
            // Refused as the empty name is.
        }

        throw new BadInputException($"--culture takes a name that this machine knows, such as pt-BR; not '{text}'.");
    }

    private static DateTime ParseTime(string text) => DateTime.TryParseExact(
        text, ["yyyy-MM-dd", "yyyy-MM-ddTHH:mm", "s"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var time)
        ? time
        : throw new BadInputException($"--now takes a date, as in 2030-01-31 or 2030-01-31T09:30; not '{text}'.");

    private static void CheckBaseline(string folder, string output)
    {
        if (!Directory.Exists(folder))
        {
            throw new BadInputException(
                $"--baseline needs a folder, and '{folder}' is none. To record one, render with -o '{folder}'.");
        }

        if (RealPath.AreSame(folder, output))
        {
            throw new BadInputException(
                $"--baseline and -o are both '{folder}', so the baseline would be overwritten. Give -o another.");
        }
    }

    private static Size ParseSize(string text) =>
        text.Split('x', 'X', '×').Select(side => Number(side, 1, LongestSide)).ToList() is [{ } width, { } height]
            ? new Size(width, height)
            : throw new BadInputException(
                $"--size takes two numbers from 1 to {LongestSide}, as in 800x600; not '{text}'.");

    private static int ParseDpi(string text) => Number(text, LeastDpi, MostDpi)
        ?? throw new BadInputException($"--dpi takes a whole number from {LeastDpi} to {MostDpi}; not '{text}'.");

    private static int? Number(string text, int least, int most) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : null;
}
