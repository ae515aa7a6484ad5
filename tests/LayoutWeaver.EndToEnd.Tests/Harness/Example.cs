using System.Text.RegularExpressions;

namespace LayoutWeaver.EndToEnd.Tests.Harness;

internal static class Example
{
    /// <summary>The code blocks of one language on a page of the manual.</summary>
    public static List<string> Blocks(string page, string language) =>
    [
        .. Regex.Matches(File.ReadAllText(Path.Combine(Repository.Root, page)), $"(?s)```{language}\r?\n(.*?)```")
            .Select(block => block.Groups[1].Value),
    ];
}
