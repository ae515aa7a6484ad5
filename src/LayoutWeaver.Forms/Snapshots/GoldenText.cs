using System.Text;
using DiffPlex.DiffBuilder;
using DiffPlex.DiffBuilder.Model;

namespace LayoutWeaver.Forms.Snapshots;

/// <summary>
/// A golden text file. Git and editors change line ends and add a byte order mark, so those do not count.
/// </summary>
internal sealed class GoldenText(string path, string text) : GoldenFile(path, ".txt")
{
    private const int LinesOfContext = 2;

    protected override byte[] Actual() => Encoding.UTF8.GetBytes(text);

    protected override Mismatch? Compare(byte[] golden)
    {
        var expected = Encoding.UTF8.GetString(golden).TrimStart('\uFEFF').ReplaceLineEndings("\n").TrimEnd('\n');
        var actual = text.TrimEnd('\n');
        return expected == actual ? null : new(string.Join(
            Environment.NewLine, ["The text does not match its golden (-), but is (+):", .. Diff(expected, actual)]));
    }

    private static IEnumerable<string> Diff(string expected, string actual)
    {
        var lines = InlineDiffBuilder.Diff(expected, actual, ignoreWhiteSpace: false).Lines;
        for (var index = 0; index < lines.Count; index++)
        {
            if (IsNearChange(index))
            {
                var mark = lines[index].Type switch { ChangeType.Deleted => '-', ChangeType.Inserted => '+', _ => ' ' };
                yield return $"{mark} {lines[index].Text}";
            }
            else if (index == 0 || IsNearChange(index - 1))
            {
                yield return "  ...";
            }
        }

        bool IsNearChange(int index) => lines.Take(Math.Max(0, index - LinesOfContext)..(index + LinesOfContext + 1))
            .Any(line => line.Type != ChangeType.Unchanged);
    }
}
