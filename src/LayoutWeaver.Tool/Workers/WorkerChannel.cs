using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace LayoutWeaver.Tool.Workers;

/// <summary>
/// The worker's end of the standard streams, which carry one JSON message a line. When its input closes the tool is
/// gone, however it ended, and the worker kills itself.
/// </summary>
internal sealed class WorkerChannel
{
    /// <summary>Tells a message from what native code may print.</summary>
    public const string Marker = "\u0001layoutweaver ";

    private readonly Stream output = Console.OpenStandardOutput();
    private readonly BlockingCollection<string> messages = [];

    private readonly JsonSerializerContext json;

    public WorkerChannel(JsonSerializerContext json)
    {
        this.json = json;
        var input = new StreamReader(Console.OpenStandardInput(), Encoding.UTF8);
        Console.SetIn(TextReader.Null);
        Console.SetOut(TextWriter.Null);
        new Thread(() => Listen(input)) { IsBackground = true }.Start();
    }

    public T Receive<T>()
    {
        // Slow the first time, so it is done before the wait.
        var contract = json.Options.GetTypeInfo(typeof(T));
        return (T)JsonSerializer.Deserialize(messages.Take(), contract)!;
    }

    public void Send<T>(T message)
    {
        lock (output)
        {
            output.Write(Encoding.UTF8.GetBytes($"\n{Marker}{JsonSerializer.Serialize(message, json.Options)}\n"));
            output.Flush();
        }
    }

    private void Listen(StreamReader input)
    {
        while (input.ReadLine() is { } line)
        {
            messages.Add(line);
        }

        // Environment.Exit would wait for the user's handlers of ProcessExit.
        Process.GetCurrentProcess().Kill();
    }
}
