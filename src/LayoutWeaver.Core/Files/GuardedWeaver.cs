using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Planning;

namespace LayoutWeaver.Core.Files;

/// <summary>
/// Runs the engine on files that nobody vouches for: Cecil reads lazily, so damage shows only in mid-weave.
/// </summary>
internal static class GuardedWeaver
{
    /// <summary>Returns null after an error.</summary>
    public static WeaveResult? Weave(WeaveRequest request, DiagnosticBag diagnostics)
    {
        try
        {
            var result = Weaver.Weave(request, diagnostics);
            return diagnostics.HasErrors ? null : result;
        }
        catch (Exception exception) when (FileFaults.IsDamage(exception))
        {
            var names = string.Join(", ", request.Targets.Select(target => target.Module.AssemblyName()));
            FileFaults.ReportDamage(names, exception, diagnostics);
            return null;
        }
    }
}
