using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Preview.Designing;
using LayoutWeaver.Tool.Preview.Results;
using LayoutWeaver.Tool.Preview.Worker;

namespace LayoutWeaver.Tool.Preview;

/// <summary>Draws everything in one build, writes the files and reports on each.</summary>
internal sealed class Round(
    PreviewOptions options, string assembly, DesignerCopies files, PreviewFolder output, RoundReport report)
{
    // Fewer do not repay a second worker's start.
    private const int LeastForTwoWorkers = 24;

    private readonly Baseline? baseline = options.Baseline is null ? null : new(options.Baseline, output);

    /// <summary>
    /// A control may see what an earlier one left in static fields. So that pictures are the same on every machine,
    /// neither the processors nor the timing decide who shares a worker.
    /// </summary>
    public static int WorkerOf(Subject subject, int subjects) =>
        subjects < LeastForTwoWorkers ? 0 : subject.Name.Sum(letter => letter) % 2;

    /// <param name="variant">The platform and culture.</param>
    /// <param name="shares">Each worker with its subjects.</param>
    public void Draw(Variant variant, IReadOnlyList<(RenderHost Host, IEnumerable<Subject> Subjects)> shares)
    {
        // The optional ones come last, where nothing that they leave behind can make another fail.
        var work = shares.Select(share => Task.Factory.StartNew(
            () => share.Subjects.OrderBy(each => each.IsOptional).ForEach(each => Draw(each, variant, share.Host)),
            TaskCreationOptions.LongRunning));
        Task.WhenAll(work).GetAwaiter().GetResult();

        // With --control, the other pictures were not asked for.
        if (baseline is not null && options.Controls.Count == 0)
        {
            baseline.FindGone(variant).ForEach(report.Add);
        }
    }

    private void Draw(Subject subject, Variant variant, RenderHost host)
    {
        report.Begin(subject);
        var sketch = Artist.Draw(subject, assembly, designed => Render(subject, variant, designed, host));
        var stem = variant.Folder + output.NameOf(subject);
        var change = baseline?.Compare(stem, sketch.Png, host);
        var entry = new PreviewEntry(subject.Name, subject.Namespace, variant.Label)
        {
            Picture = output.Write(stem, sketch),
            By = sketch.By,
            Change = change,
        };

        // Or else an application with one such form could never pass.
        var isKnown = sketch is { By: DrawnBy.Designer, Png: not null } && change is null
            && baseline?.WasDesigned(stem) == true;
        report.Add(entry, sketch, isError: !subject.IsOptional && !isKnown);
    }

    private PreviewReply Render(Subject subject, Variant variant, IReadOnlyList<ClassName> designed, RenderHost host)
    {
        AppFiles app;
        try
        {
            app = files.For(designed);
        }
        catch (Exception exception)
        {
            // An obfuscated or odd assembly must cost no more than the pictures that need its copy.
            return new PreviewReply { Failures = [new($"no designer's copy can be made: {exception.Message}")] };
        }

        var request = new RenderRequest(app, subject.ReflectionName)
        {
            Method = subject.Method,
            Width = options.Size?.Width,
            Height = options.Size?.Height,
            Culture = variant.Culture,
            Designed = designed,
        };
        return host.Render(request, cause => report.StrayCrash(cause, isError: !subject.IsOptional));
    }
}
