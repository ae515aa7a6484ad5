using LayoutWeaver.Core.Loading;
using LayoutWeaver.Tasks.Handover;
using LayoutWeaver.Tasks.Logging;
using Microsoft.Build.Framework;

namespace LayoutWeaver.Tasks;

/// <summary>What the tasks share: the work folder, and the way diagnostics reach the log.</summary>
public abstract class LayoutWeaverTask : Microsoft.Build.Utilities.Task
{
    /// <summary>The compiler's output, beside which the work folder lies.</summary>
    [Required]
    public string IntermediateAssembly { get; set; } = "";

    public bool TreatWarningsAsErrors { get; set; }

    public string ExemptWarnings { get; set; } = "";

    private protected WorkFolder Folder => WorkFolder.Beside(IntermediateAssembly);

    private protected BuildLog BuildLog => new(this, TreatWarningsAsErrors, ExemptWarnings);

    public sealed override bool Execute()
    {
        var diagnostics = new DiagnosticBag();
        FileFaults.Writing(Folder.Root, diagnostics, () => Run(diagnostics));
        BuildLog.Report(diagnostics);
        return !Log.HasLoggedErrors;
    }

    private protected abstract void Run(DiagnosticBag diagnostics);
}
