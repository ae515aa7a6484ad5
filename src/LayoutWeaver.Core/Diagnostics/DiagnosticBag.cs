using System.Collections;

namespace LayoutWeaver.Core.Diagnostics;

/// <summary>Collects the diagnostics of one run, in order, without repeats.</summary>
internal sealed class DiagnosticBag : IEnumerable<Diagnostic>
{
    private readonly List<Diagnostic> ordered = [];
    private readonly HashSet<Diagnostic> seen = [];

    private readonly HashSet<SourceLocation?> muted = [];

    public bool HasErrors { get; private set; }

    /// <summary>From now on, drops whatever is reported at these places.</summary>
    public void Mute(IEnumerable<SourceLocation> locations) => muted.UnionWith(locations);

    public void Error(DiagnosticCode code, SourceLocation? location, string message) =>
        Add(new Diagnostic(code, IsError: true, location, message));

    public void Warning(DiagnosticCode code, SourceLocation? location, string message) =>
        Add(new Diagnostic(code, IsError: false, location, message));

    public void Add(Diagnostic diagnostic)
    {
        if (!muted.Contains(diagnostic.Location) && seen.Add(diagnostic))
        {
            ordered.Add(diagnostic);
            HasErrors |= diagnostic.IsError;
        }
    }

    public IEnumerator<Diagnostic> GetEnumerator() => ordered.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
