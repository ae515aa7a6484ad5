using System.Diagnostics;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Preview;

/// <summary>
/// Renders again whenever the assembly, a reference or a rules file changes. It polls: a build may delete the whole
/// folder, and notifications do not cross container or network mounts.
/// </summary>
internal sealed class Watcher(PreviewSession session, IReadOnlyList<string> paths, Terminal terminal)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(40);
    private static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(15);

    /// <summary>Ends only by cancellation.</summary>
    public void Run(CancellationToken cancellation)
    {
        for (var isFirst = true; ; isFirst = false)
        {
            // Noted first, so that a build which ends during the round is not missed.
            var seen = Stamps();
            var clock = Stopwatch.StartNew();
            RenderAll(isFirst);
            var took = clock.ElapsedMilliseconds;
            var before = seen.Select(stamp => stamp.Path).ToHashSet();
            seen.UnionWith(
                Stamps().Where(stamp => session.RulesFiles.Contains(stamp.Path) && !before.Contains(stamp.Path)));
            session.Rest();

            // The tool now idles, maybe for hours, and need not sit on the garbage of a weave meanwhile.
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            terminal.Note($"That took {took} ms. Waiting for a change; Ctrl+C stops.");
            WaitForChange(seen, cancellation);
        }
    }

    // Between two builds anything may be wrong for a while. At the start it is more likely a slip in the command.
    private void RenderAll(bool isFirst)
    {
        try
        {
            session.RenderAll();
        }
        catch (BadInputException exception) when (!isFirst)
        {
            exception.Lines.ForEach(terminal.Note);
        }
        catch (JobFailedException exception)
            when (!isFirst || exception.Diagnostics[0].Code != DiagnosticCode.PlatformUnavailable)
        {
            exception.Diagnostics.ForEach(diagnostic => terminal.Note(diagnostic.ToString()));
        }
        catch (Exception exception) when (!isFirst
            && (FileFaults.IsAccess(exception) || FileFaults.IsDamage(exception)))
        {
            terminal.Note(Terminal.ErrorLine(exception.Message));
        }
    }

    /// <summary>Returns once the files differ and have stopped changing.</summary>
    private void WaitForChange(HashSet<Stamp> seen, CancellationToken cancellation)
    {
        var previous = seen;
        while (true)
        {
            cancellation.WaitHandle.WaitOne(previous.SetEquals(seen) ? Interval : Settling);
            cancellation.ThrowIfCancellationRequested();
            var current = Stamps();
            if (!current.SetEquals(seen) && current.SetEquals(previous))
            {
                return;
            }

            previous = current;
        }
    }

    private HashSet<Stamp> Stamps()
    {
        try
        {
            return
            [
                .. paths.SelectMany(AssemblyPaths.Expand).Concat(session.RulesFiles)
                    .Select(path => new FileInfo(path))
                    .Where(file => file.Exists)
                    .Select(file => new Stamp(file.FullName, file.Length, file.LastWriteTimeUtc)),
            ];
        }
        catch (Exception exception) when (FileFaults.IsAccess(exception))
        {
            // The folder vanished as it was listed.
            return [];
        }
    }

    private sealed record Stamp(string Path, long Length, DateTime Written);
}
