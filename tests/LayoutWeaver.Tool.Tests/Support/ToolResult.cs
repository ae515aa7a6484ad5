using System.Text.Json.Nodes;

namespace LayoutWeaver.Tool.Tests.Support;

internal sealed record ToolResult(int ExitCode, string Output, string Error)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public string[] ErrorLines => Error.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public JsonNode Json => JsonNode.Parse(Output)!;

    /// <summary>Asserts the exit code, and shows what the tool said if it is another.</summary>
    public ToolResult Expect(int exitCode)
    {
        Assert.That(ExitCode, Is.EqualTo(exitCode), Output + Error);
        return this;
    }

    /// <summary>Asserts that the input was refused with one line and nothing else, and returns the line.</summary>
    public string Refusal()
    {
        Assert.That((ExitCode, Output, ErrorLines.Length), Is.EqualTo((2, "", 1)), Error);
        return ErrorLines[0];
    }

    public override string ToString() => $"exit code {ExitCode}\n{Output}{Error}";
}

internal static class JsonNodes
{
    public static IReadOnlyList<JsonNode> Items(this JsonNode node, string name) =>
        [.. node[name]!.AsArray().OfType<JsonNode>()];

    public static string Text(this JsonNode node, string name) => node[name]?.ToString() ?? "";
}
