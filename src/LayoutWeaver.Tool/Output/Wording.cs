namespace LayoutWeaver.Tool.Output;

internal static class Wording
{
    public const string ToolName = "layoutweaver";

    /// <summary><c>1 error</c>, <c>2 errors</c>.</summary>
    public static string Count(int count, string noun, string? plural = null) =>
        $"{count} {(count == 1 ? noun : plural ?? noun + "s")}";

    /// <summary>An exception's message, which may run over several lines, as one sentence.</summary>
    public static string OneLine(string message) =>
        string.Join(
            ' ',
            message.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));
}
