namespace LayoutWeaver.Tool.Failures;

internal enum ExitCode
{
    Fine = 0,

    /// <summary>There are findings, or the job failed.</summary>
    Failed = 1,

    /// <summary>The command line is wrong, or an input cannot be read.</summary>
    BadInput = 2,
}
