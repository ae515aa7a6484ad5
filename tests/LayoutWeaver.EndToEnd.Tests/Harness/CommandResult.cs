using System.Text.RegularExpressions;

namespace LayoutWeaver.EndToEnd.Tests.Harness;

/// <summary>How a program ended, and what it printed to both of its streams.</summary>
internal sealed partial record CommandResult(string CommandLine, int ExitCode, string Output)
{
    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>LayoutWeaver's diagnostics in a build log, each as <c>FodyWeavers.xml:3 error LW1001</c>.</summary>
    public string[] Diagnostics =>
    [
        .. DiagnosticLine().Matches(Output)
            .Select(match => match.Result("${file}:${line} ${what}").Replace(": ", " ")).Distinct(),
    ];

    /// <summary>The summary lines in a build log, one for each assembly that was woven.</summary>
    public string[] Summaries =>
    [
        .. Lines.Select(line => SummaryLine().Match(line))
            .Where(match => match.Success).Select(match => match.Groups[1].Value),
    ];

    /// <summary>The names of the assemblies that were woven.</summary>
    public string[] Woven => [.. Summaries.Select(summary => summary.Split(':')[0])];

    public CommandResult Succeeded()
    {
        Assert.That(ExitCode, Is.Zero, ToString);
        return this;
    }

    public CommandResult Failed()
    {
        Assert.That(ExitCode, Is.Not.Zero, ToString);
        return this;
    }

    /// <summary>Asserts that it failed with these diagnostics and no others, and showed no stack trace.</summary>
    public CommandResult FailedWith(params string[] diagnostics)
    {
        Assert.That(Failed().Diagnostics, Is.EquivalentTo(diagnostics), ToString);
        Assert.That(Output, Does.Not.Contain("   at "));
        return this;
    }

    /// <summary>The errors of a build, or else the end of the output.</summary>
    public override string ToString()
    {
        var errors = Lines.Where(line => line.Contains(": error ")).Distinct().ToList();
        return string.Join('\n', (errors.Count > 0 ? errors : Lines.TakeLast(30)).Prepend(CommandLine));
    }

    [GeneratedRegex(@"(?<file>[^\s/\\>()]+)(?:\((?<line>\d+),\d+\))? ?: (?<what>(?:error|warning) LW\d{4})")]
    private static partial Regex DiagnosticLine();

    [GeneratedRegex(@"^(?:\d+(?::\d+)?>)?LayoutWeaver: (.*)")]
    private static partial Regex SummaryLine();
}
