using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace LayoutWeaver.Benchmarks.Drawing;

/// <summary>The same programs on LayoutWeaver.Drawing, and on System.Drawing.Common 6 with libgdiplus.</summary>
internal static partial class DrawingRows
{
    private const string Peer = "libgdiplus";
    private const string CasesVariable = "SVG_CASES";

    public static IEnumerable<Row> Measure(Bench bench)
    {
        if (!NativeLibrary.TryLoad("libgdiplus.so.0", out _) && !NativeLibrary.TryLoad("libgdiplus.dylib", out _))
        {
            return Bench.Skip("drawing", "libgdiplus is not installed.");
        }

        var workload = BuildBoth(bench, "tests/Benchmarks/DrawingWorkload");
        string[] jobs = ["Shapes", "Text", "Resizing"];
        var rows = jobs.Select(job => Compare(job, workload, job, Child.Number)).Concat(SvgCases(bench)).ToList();
        rows.Add(
            new Row(
                "Drawing overall (geometric mean)", Peer, Mean(row => row.Ours), Mean(row => row.Theirs), "ms", 0.67));
        var saving =
            from format in (string[])["JPEG", "GIF"]
            from picture in (string[])["photograph", "chart"]
            select $"Saving a {picture} as {format}";
        return [.. rows, .. saving.Select(job => Compare(job, workload, job, Child.Number))];

        double Mean(Func<Row, double> figure) => Math.Exp(rows.Average(row => Math.Log(figure(row))));
    }

    private static IEnumerable<Row> SvgCases(Bench bench) =>
        Environment.GetEnvironmentVariable(CasesVariable) is not { } cases
            ? Bench.Skip("the SVG cases", $"set {CasesVariable} to a folder of them.")
            : [Compare("The SVG cases", BuildBoth(bench, "tests/LayoutWeaver.Drawing.SvgCases"), cases, BestRound)];

    private static double BestRound(string output) => Child.Number(BestRoundLine().Match(output).Groups[1].Value);

    private static string[] BuildBoth(Bench bench, string project) =>
        [Bench.Build(project), Bench.Build(project, $"-p:Peer={Peer}", "--artifacts-path", bench.PathOf(Peer))];

    // The programs time their own rounds, so three runs of each are enough.
    private static Row Compare(string work, string[] programs, string argument, Func<string, double> seconds)
    {
        var runs = Enumerable.Range(0, 3)
            .Select(_ => Array.ConvertAll(programs, each => 1000 * seconds(Child.Dotnet(each, argument)))).ToList();
        return new Row(
            work, Peer, Cost.Median(runs.Select(run => run[0])), Cost.Median(runs.Select(run => run[1])), "ms", 1);
    }

    [GeneratedRegex(@"best of \d+ ([\d.]+) s")]
    private static partial Regex BestRoundLine();
}
