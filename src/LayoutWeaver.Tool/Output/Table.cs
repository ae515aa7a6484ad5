using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Tool.Output;

/// <summary>
/// Rows of text: aligned under headings on a terminal, separated by tabs and without headings in a pipe.
/// </summary>
internal static class Table
{
    private const int WidestPadded = 48;

    public static void Write(
        Terminal terminal, IReadOnlyList<string> headings, IReadOnlyList<IReadOnlyList<string>> rows)
    {
        if (!terminal.IsInteractive)
        {
            rows.ForEach(terminal.Fields);
            return;
        }

        if (rows.Count == 0)
        {
            return;
        }

        // One long name should not push every other row off the screen.
        var widths = headings
            .Select((heading, column) => rows.Select(row => row[column].Length)
                .Where(length => length <= WidestPadded).Append(heading.Length).Max())
            .ToList();
        foreach (var row in rows.Prepend([.. widths.Select(width => new string('-', width))]).Prepend(headings))
        {
            terminal.Line(string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
        }
    }
}
