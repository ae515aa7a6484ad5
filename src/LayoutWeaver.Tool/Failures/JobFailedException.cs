namespace LayoutWeaver.Tool.Failures;

/// <summary>Ends a command with its diagnostics, and <see cref="ExitCode.Failed"/>.</summary>
internal sealed class JobFailedException(params IReadOnlyList<Diagnostic> diagnostics)
    : Exception(diagnostics[0].Message)
{
    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    public static JobFailedException Of(DiagnosticCode code, string message) =>
        new(new Diagnostic(code, IsError: true, null, message));
}
