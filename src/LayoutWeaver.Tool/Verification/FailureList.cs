using LayoutWeaver.Core.ApiCheck;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Inputs;
using Mono.Cecil;

namespace LayoutWeaver.Tool.Verification;

/// <summary>Puts names and source lines to a worker's failures, and leaves out those that only echo another.</summary>
internal sealed class FailureList(AssemblyFile file, Func<ModuleDefinition> open)
{
    private readonly List<Diagnostic> diagnostics = [];
    private readonly HashSet<string> absentAssemblies = [];
    private readonly HashSet<string> brokenTypes = [];

    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    public void Add(VerifyNews failure)
    {
        var cause = failure.Cause!;
        var isAbsence = cause.StartsWith(nameof(FileNotFoundException), StringComparison.Ordinal);
        if (failure.Token == 0)
        {
            Report(DiagnosticCode.UnloadableAssembly, null, $"The runtime cannot load {file.Name}: {cause}");
        }
        else if (failure.Event == VerifyEvent.TimedOut)
        {
            var message = $"{SourceNames.Of((MemberReference)open().LookupToken(failure.Token))} was not verified: "
                + $"{cause} A static constructor may be waiting; otherwise raise --timeout.";
            diagnostics.Add(new(DiagnosticCode.VerificationTimedOut, IsError: false, new(file.Path), message));
        }
        else if (!isAbsence || absentAssemblies.Add(cause))
        {
            Add(
                (MemberReference)open().LookupToken(failure.Token),
                isAbsence ? $"{cause} Give its path with -r." : cause);
        }
    }

    private void Add(MemberReference subject, string cause)
    {
        if (subject is TypeReference type)
        {
            brokenTypes.Add(type.FullName);
        }
        else if (brokenTypes.Contains(subject.DeclaringType.FullName))
        {
            return;
        }

        var name = SourceNames.Of(subject);
        var (code, location, message) = subject switch
        {
            MethodDefinition method =>
                (DiagnosticCode.UncompilableMethod, method.FindSource(), $"{name} does not compile"),
            TypeDefinition => (DiagnosticCode.UnloadableType, null, $"{name} does not load"),
            _ => (DiagnosticCode.UnresolvedReference, null, $"The reference to {name} does not resolve"),
        };
        Report(code, location, $"{message}: {cause}");
    }

    private void Report(DiagnosticCode code, SourceLocation? location, string message) =>
        diagnostics.Add(new Diagnostic(code, IsError: true, location ?? new SourceLocation(file.Path), message));
}
