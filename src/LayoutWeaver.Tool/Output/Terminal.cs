using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace LayoutWeaver.Tool.Output;

/// <summary>Where a command writes: results to the output; notes, failures and progress to the error stream.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error)
{
    public const string TraceVariable = "LAYOUTWEAVER_TRACE";

    private readonly Lock gate = new();
    private int progressLength;

    public TextWriter Output => output;

    /// <summary>Whether a person reads the output, and not a program.</summary>
    public bool IsInteractive { get; init; }

    /// <summary>How many columns a line of progress may take; 0 shows none.</summary>
    public int ProgressWidth { get; init; }

    public static bool ShowsTraces => Environment.GetEnvironmentVariable(TraceVariable) is not (null or "" or "0");

    public static JsonSerializerOptions JsonStyle => field ??= new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        NewLine = "\n",
        MaxDepth = 1024,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    public static Terminal OfProcess()
    {
        // A pipe gets UTF-8 whatever the console's code page is, as JSON requires.
        var output = Console.IsOutputRedirected
            ? new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false)) { AutoFlush = true }
            : Console.Out;
        return new Terminal(output, Console.Error)
        {
            IsInteractive = !Console.IsOutputRedirected,
            ProgressWidth = Console.IsErrorRedirected || Console.IsOutputRedirected ? 0 : Console.WindowWidth - 1,
        };
    }

    public static string ErrorLine(string message) => $"{Wording.ToolName}: error: {message}";

    /// <summary>
    /// Names and messages come from users' files, and must neither break a line nor steer the terminal.
    /// </summary>
    public static string Printable(string text) => text.Any(IsUnprintable)
        ? string.Concat(text.Select(each => IsUnprintable(each) ? $"\\u{(int)each:X4}" : each.ToString()))
        : text;

    public void Line(string text = "") => Write(output, Printable(text));

    public void Fields(IEnumerable<string> fields) => Write(output, string.Join('\t', fields.Select(Printable)));

    public void Json<T>(T value) => Write(output, JsonSerializer.Serialize(value, JsonStyle));

    public void Note(string text) => Write(error, Printable(text));

    /// <summary>A closing line for people, which stays out of a pipe's data.</summary>
    public void Summary(string text) => Write(IsInteractive ? output : error, Printable(text));

    /// <summary>Shows what is going on, until the next thing is written.</summary>
    public void Progress(string text)
    {
        lock (gate)
        {
            if (ProgressWidth > 0)
            {
                var line = string.Concat(Printable(text).Take(ProgressWidth));
                error.Write($"\r{line.PadRight(progressLength)}\r");
                progressLength = line.Length;
            }
        }
    }

    public void EndProgress()
    {
        if (progressLength > 0)
        {
            Progress("");
        }
    }

    private static bool IsUnprintable(char character) => char.IsControl(character) || character is '\u2028' or '\u2029';

    private void Write(TextWriter writer, string line)
    {
        lock (gate)
        {
            EndProgress();
            writer.WriteLine(line);
        }
    }
}
