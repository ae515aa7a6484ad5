using System.Collections.Concurrent;
using System.Diagnostics;

namespace LayoutWeaver.EndToEnd.Tests.Harness;

/// <summary>A program that runs until the test is done with it, such as a watcher.</summary>
internal sealed class RunningProgram : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly BlockingCollection<string?> unread = [];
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

    /// <summary>
    /// Returns the next line that holds the text, once <paramref name="also"/> has come too, before or after it. Fails
    /// if the program ends first, or they never come.
    /// </summary>
    public string WaitFor(string text, string also = "")
    {
        var (clock, read) = (Stopwatch.StartNew(), new List<string>());
        while (clock.Elapsed < Patience && unread.TryTake(out var line, Patience) && line is not null)
        {
            read.Add(line);
            if (Find(text) is { } found && Find(also) is not null)
            {
                return found;
            }
        }

        throw new AssertionException($"'{text}' is not in:\n{string.Join('\n', read.Distinct().TakeLast(30))}");

        string? Find(string part) => read.Find(line => line.Contains(part, StringComparison.Ordinal));
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
        unread.Dispose();
    }
}
