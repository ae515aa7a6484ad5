using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using LayoutWeaver.Tool.Inputs;

namespace LayoutWeaver.Tool.Workers;

/// <summary>
/// A second copy of the tool that runs users' code, so that their crash is not ours. See <see cref="WorkerChannel"/>.
/// </summary>
internal sealed class WorkerProcess : IDisposable
{
    private const int MostLinesKept = 40;

    private static readonly TimeSpan Pulse = TimeSpan.FromMilliseconds(100);

    private readonly Process process;
    private readonly BlockingCollection<string> messages = [];
    private readonly List<string> errorLines = [];
    private readonly Thread[] readers;

    private readonly JsonSerializerContext json;

    public WorkerProcess(string argument, JsonSerializerContext json)
    {
        this.json = json;
        var utf8 = new UTF8Encoding(false);
        var start = new ProcessStartInfo(InstalledFramework.Host, ["exec", ToolFiles.Program, argument])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
        };

        // A killed process would leave its debugger pipes in the temporary folder.
        start.Environment["DOTNET_EnableDiagnostics"] = "0";

        // Mapping each page of code twice takes a tenth of a worker's start. It runs any code it is given anyway.
        start.Environment.TryAdd("DOTNET_EnableWriteXorExecute", "0");
        process = Process.Start(start)!;
        readers = [StartReader(process.StandardOutput, KeepMessage), StartReader(process.StandardError, KeepError)];
    }

    public bool HasExited => process.HasExited;

    public void Send<T>(T message)
    {
        lock (errorLines)
        {
            errorLines.Clear();
        }

        try
        {
            process.StandardInput.WriteLine(JsonSerializer.Serialize(message, json.Options));
        }
        catch (IOException)
        {
            // It has died, which Receive reports with the cause.
        }
    }

    /// <exception cref="WorkerLostException">The worker ended, or gave no answer in time and was killed.</exception>
    public T Receive<T>(TimeSpan timeout, CancellationToken cancellation = default)
    {
        var clock = Stopwatch.StartNew();
        string? line;
        while (!messages.TryTake(out line, (int)Pulse.TotalMilliseconds, cancellation))
        {
            if (process.HasExited)
            {
                // A process that the user's code started may hold the pipes open for ever.
                Array.ForEach(readers, reader => reader.Join(TimeSpan.FromSeconds(1)));
                line = messages.TryTake(out var last) ? last : throw new WorkerLostException(CauseOfExit());
                break;
            }

            if (clock.Elapsed > timeout)
            {
                Kill();
                throw new WorkerLostException($"it did not finish in {timeout.TotalSeconds:0.#} s.") { IsHang = true };
            }
        }

        return JsonSerializer.Deserialize<T>(line, json.Options)!;
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }

    private static Thread StartReader(StreamReader stream, Action<string> keep)
    {
        var thread = new Thread(() =>
        {
            using (stream)
            {
                while (stream.ReadLine() is { } line)
                {
                    keep(line);
                }
            }
        })
        { IsBackground = true };
        thread.Start();
        return thread;
    }

    private void Kill()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
    }

    private void KeepMessage(string line)
    {
        if (line.StartsWith(WorkerChannel.Marker, StringComparison.Ordinal))
        {
            messages.Add(line[WorkerChannel.Marker.Length..]);
        }
    }

    private void KeepError(string line)
    {
        lock (errorLines)
        {
            // The runtime's last words come first; a stack overflow's may be followed by thousands of frames.
            if (CrashReport.StartsAt(line) && !errorLines.Exists(CrashReport.StartsAt))
            {
                errorLines.Clear();
            }

            if (errorLines.Count < MostLinesKept && line.Trim().Length > 0)
            {
                errorLines.Add(line.Trim());
            }
        }
    }

    private string CauseOfExit()
    {
        lock (errorLines)
        {
            return CrashReport.Explain(errorLines, process.ExitCode);
        }
    }
}
