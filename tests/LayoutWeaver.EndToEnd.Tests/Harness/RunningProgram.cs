using System.Collections.Concurrent;
using System.Diagnostics;

namespace LayoutWeaver.EndToEnd.Tests.Harness;

/// <summary>A program that runs until the test is done with it, such as a watcher.</summary>
internal sealed class RunningProgram : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly BlockingCollection<string?> unread = [];
    private readonly List<string> read = [];
    private readonly Process process;

    public RunningProgram(ProcessStartInfo start)
    {
        start.RedirectStandardInput = true;
        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => unread.Add(line.Data);
        process.ErrorDataReceived += (_, line) => unread.Add(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    /// <summary>Returns the next line that holds the text. Fails if the program ends first, or it never comes.</summary>
    public string WaitFor(string text)
    {
        var clock = Stopwatch.StartNew();
        while (clock.Elapsed < Patience && unread.TryTake(out var line, Patience) && line is not null)
        {
            read.Add(line);
            if (line.Contains(text, StringComparison.Ordinal))
            {
                return line;
            }
        }

        throw new AssertionException($"'{text}' did not come after:\n{string.Join('\n', read.Distinct().TakeLast(30))}");
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        unread.Dispose();
    }
}
