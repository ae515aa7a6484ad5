using System.Diagnostics;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview.Worker;

namespace LayoutWeaver.Tool.Preview.Results;

/// <summary>Tells the user what became of each control, on the terminal and in the gallery. Workers share it.</summary>
/// <param name="app">The user's assembly.</param>
/// <param name="total">How many pictures will be tried.</param>
/// <param name="output">Gets the gallery.</param>
/// <param name="works">Tells whether a failure's remedy is worth offering.</param>
/// <param name="terminal">Gets the rest.</param>
internal sealed class RoundReport(
    AssemblyFile app, int total, PreviewFolder output, Func<string, bool> works, Terminal terminal) : IDisposable
{
    private static readonly TimeSpan GalleryInterval = TimeSpan.FromSeconds(2);

    private readonly Lock gate = new();
    private readonly List<PreviewEntry> entries = [];
    private readonly Stopwatch sinceGallery = Stopwatch.StartNew();
    private int done;
    private bool hasErrors;
    private bool isGalleryUnfinished;

    public void Skip(Subject subject)
    {
        terminal.Note($"{subject.Name} is skipped: {subject.WhySkipped}.");
        Add(new PreviewEntry(subject.Name, subject.Namespace, null)
        {
            Outcome = Outcome.Skipped,
            Problems = [$"Skipped: {subject.WhySkipped}."],
        });
    }

    public void Begin(Subject subject) => terminal.Progress($"Rendering {done + 1} of {total}: {subject.Name}...");

    /// <param name="entry">The control and its picture.</param>
    /// <param name="sketch">How it went.</param>
    /// <param name="isError">Whether a failure fails the command.</param>
    public void Add(PreviewEntry entry, Sketch sketch, bool isError)
    {
        using var turn = gate.EnterScope();
        var problems = sketch.Failures.Select(Explain).ToList();
        var isSkipped = !isError && entry.Picture is null;
        if (isSkipped)
        {
            problems = [$"it has no parameterless constructor, and {string.Join(" Then ", problems)}"];
            terminal.Note($"{NameOf(entry, "is skipped")}: {problems[0]}");
            problems = [$"Skipped: {problems[0]}"];
        }
        else
        {
            var code = sketch.WasStopped ? DiagnosticCode.ControlFailed : DiagnosticCode.ControlPartlyFailed;
            var what = NameOf(entry, entry.Picture is null ? "did not render"
                : entry.IsDesigned ? "is drawn as in a designer"
                : "rendered with an error");
            foreach (var (failure, problem) in sketch.Failures.Zip(problems))
            {
                Report(code, isError, failure.Location, $"{what}: {problem}");
            }
        }

        sketch.Failures.SelectMany(failure => failure.Trace?.Split(Environment.NewLine) ?? []).ForEach(terminal.Note);
        done++;
        Add(entry with
        {
            Problems = problems,
            Outcome = isSkipped ? Outcome.Skipped : isError && problems.Count > 0 ? Outcome.Failed : Outcome.Rendered,
        });
    }

    public void Add(PreviewEntry entry)
    {
        using var turn = gate.EnterScope();
        entries.Add(entry);
        if (entry.Picture is { } picture)
        {
            terminal.Line($"{picture.Path} ({picture.Width}x{picture.Height})");
        }

        if (entry.Change is { } change)
        {
            var name = entry.Variant is null ? entry.Control : $"{entry.Control} ({entry.Variant})";
            Report(DiagnosticCode.PictureChanged, isError: true, null, $"{name} {change.Description}");
        }

        if (done < total && sinceGallery.Elapsed > GalleryInterval)
        {
            output.ShowProgress(app.Name, entries, done, total);
            isGalleryUnfinished = true;
            sinceGallery.Restart();
        }
    }

    public void StrayCrash(string cause, bool isError)
    {
        using var turn = gate.EnterScope();
        var message = $"Something that an earlier control left running ended the worker: {cause}";
        Report(DiagnosticCode.WorkerCrashed, isError, null, message);
    }

    /// <summary>Prints the summary. Returns whether something was rendered, and nothing failed or changed.</summary>
    public bool Finish()
    {
        isGalleryUnfinished = false;
        output.Finish();
        var gallery = output.WriteGallery(app.Name, entries) is { } path ? $" -> {path}" : "";
        terminal.Line($"{app.Name}: {PreviewEntry.Summarize(entries, output.HasBaseline)}{gallery}");
        return !hasErrors && entries.Exists(entry => entry.Picture is not null);
    }

    /// <summary>A round that is cut short leaves no page that waits for the rest.</summary>
    public void Dispose()
    {
        if (isGalleryUnfinished)
        {
            FileFaults.Writing(app.Name, [], () => output.WriteGallery($"{app.Name} (stopped early)", entries));
        }
    }

    private static string NameOf(PreviewEntry entry, string predicate) =>
        $"{entry.Control} {predicate}{(entry.Variant is null ? "" : $" on {entry.Variant}")}";

    private string Explain(Failure failure) => failure.Remedy is { } remedy && works(remedy)
        ? $"{failure.Cause} To render without it, pass --rules a file with {remedy}"
        : failure.Cause;

    private void Report(DiagnosticCode code, bool isError, SourceLocation? location, string message)
    {
        hasErrors |= isError;
        terminal.Note(new Diagnostic(code, isError, location ?? new SourceLocation(app.Path), message).ToString());
    }
}
