using Microsoft.Build.Framework;

namespace LayoutWeaver.Tasks.Logging;

/// <summary>Writes to MSBuild's log, treating warnings as the compiler would.</summary>
/// <param name="task">The task whose log it is.</param>
/// <param name="warningsAreErrors">The project's <c>TreatWarningsAsErrors</c>.</param>
/// <param name="exempt">The codes in its <c>NoWarn</c> and <c>WarningsNotAsErrors</c>.</param>
internal sealed class BuildLog(Microsoft.Build.Utilities.Task task, bool warningsAreErrors, string exempt)
{
    public void Woven(string summary, IEnumerable<object> changes)
    {
        task.Log.LogMessage(MessageImportance.Normal, "LayoutWeaver: {0}", summary);
        foreach (var change in changes)
        {
            task.Log.LogMessage(MessageImportance.Low, "  {0}", change);
        }
    }

    public void Note(string text) => task.Log.LogMessage(MessageImportance.Normal, "{0}", text);

    /// <summary>Whether it fails the build, by our settings or by MSBuild's <c>WarningsAsErrors</c>.</summary>
    public bool Fails(Diagnostic diagnostic) =>
        IsError(diagnostic) || (task.BuildEngine as IBuildEngine8)?.ShouldTreatWarningAsError(diagnostic.Id) == true;

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics)
        {
            var (file, line, column) = diagnostic.Location ?? new SourceLocation("LayoutWeaver");
            if (IsError(diagnostic))
            {
                task.Log.LogError(null, diagnostic.Id, null, file, line, column, 0, 0, "{0}", diagnostic.Message);
            }
            else
            {
                task.Log.LogWarning(null, diagnostic.Id, null, file, line, column, 0, 0, "{0}", diagnostic.Message);
            }
        }
    }

    private bool IsError(Diagnostic diagnostic) =>
        diagnostic.IsError
            || (warningsAreErrors && exempt.IndexOf(diagnostic.Id, StringComparison.OrdinalIgnoreCase) < 0);
}
