using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Failures;

/// <summary>Ends a command with one line for each problem, and <see cref="ExitCode.BadInput"/>.</summary>
internal sealed class BadInputException(IReadOnlyList<string> lines) : Exception(string.Join(" ", lines))
{
    public BadInputException(string problem)
        : this([Terminal.ErrorLine(problem)])
    {
    }

    public BadInputException(IEnumerable<Diagnostic> diagnostics)
        : this([.. diagnostics.Select(diagnostic => diagnostic.ToString())])
    {
    }

    public IReadOnlyList<string> Lines => lines;
}
