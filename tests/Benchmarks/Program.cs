using LayoutWeaver.Benchmarks.Builds;
using LayoutWeaver.Benchmarks.Calls;
using LayoutWeaver.Benchmarks.Drawing;
using LayoutWeaver.Benchmarks.Forms;
using LayoutWeaver.Benchmarks.Previewing;
using LayoutWeaver.Benchmarks.Weaving;

namespace LayoutWeaver.Benchmarks;

internal static class Program
{
    /// <summary>
    /// Runs the named groups, or all, and prints a table. The program also serves as some of its own peers.
    /// </summary>
    private static int Main(string[] arguments) => arguments switch
    {
        [BareCecil.Command, .. var rest] => BareCecil.Run(rest),
        [FirstCall.Command, var subject] => FirstCall.Run(subject),
        _ => Run(arguments),
    };

    private static int Run(string[] names)
    {
        var groups = new Dictionary<string, Func<Bench, IEnumerable<Row>>>
        {
            ["calls"] = CallRows.Measure,
            ["create"] = CreateRows.Measure,
            ["scaling"] = ScalingRows.Measure,
            ["build"] = BuildRows.Measure,
            ["drawing"] = DrawingRows.Measure,
            ["forms"] = UiTestRows.Measure,
            ["preview"] = PreviewRows.Measure,
            ["many-forms"] = ManyFormsRows.Measure,
        };
        if (names.Except(groups.Keys).Any())
        {
            Console.Error.WriteLine(
                $"Usage: dotnet run -c Release --project tests/Benchmarks [{string.Join("] [", groups.Keys)}]");
            return 2;
        }

        using var bench = new Bench();
        var rows = new List<Row>();
        foreach (var name in names.Length > 0 ? names : [.. groups.Keys])
        {
            Console.Error.WriteLine($"Measuring {name}...");
            rows.AddRange(groups[name](bench));
        }

        Console.WriteLine(Row.Heading);
        rows.ForEach(Console.WriteLine);
        return 0;
    }
}
