using LayoutWeaver.Core.ApiCheck;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Workers;
using Mono.Cecil;

namespace LayoutWeaver.Tool.Verification;

/// <summary>What the runtime made of one assembly.</summary>
/// <param name="Compiled">How many methods it compiled.</param>
/// <param name="Skipped">The generic methods for which no type arguments were found.</param>
/// <param name="Failures">Everything that it refused, and a warning for each step that took too long.</param>
internal sealed record VerifyReport(int Compiled, IReadOnlyList<string> Skipped, IReadOnlyList<Diagnostic> Failures)
{
    public int Errors => Failures.Count(failure => failure.IsError);
}

/// <summary>Leads a worker through assemblies, and replaces it when one of them kills it.</summary>
internal sealed class Verifier(Terminal terminal, TimeSpan timeout) : IDisposable
{
    private WorkerProcess? worker;

    public VerifyReport Verify(AssemblyFile file, IReadOnlyList<string> references)
    {
        var outcomes = Collect(file, new VerifyRequest(file.FullPath, references, 0));
        using var workspace = new Workspace(references);
        var failures = new FailureList(file, () => workspace.Open(file));
        outcomes.FindAll(news => news.Event is VerifyEvent.Failed or VerifyEvent.TimedOut).ForEach(failures.Add);
        return new VerifyReport(
            outcomes.Count(news => news.Event == VerifyEvent.Compiled),
            [
                .. outcomes.Where(news => news.Event == VerifyEvent.Skipped)
                    .Select(news => SourceNames.Of((MemberReference)workspace.Open(file).LookupToken(news.Token))),
            ],
            failures.Diagnostics);
    }

    public void Dispose() => worker?.Dispose();

    private List<VerifyNews> Collect(AssemblyFile file, VerifyRequest request)
    {
        var outcomes = new List<VerifyNews>();
        var current = new VerifyNews(VerifyEvent.Starting);
        worker ??= new WorkerProcess(VerifyWorker.Argument, VerifyJson.Default);
        worker.Send(request);
        try
        {
            while (worker.Receive<VerifyNews>(timeout) is { Event: not VerifyEvent.Finished } news)
            {
                if (news.Event != VerifyEvent.Starting)
                {
                    outcomes.Add(news);
                }
                else if ((current = news).Step % 100 == 0)
                {
                    terminal.Progress($"Verifying {file.FileName}: {100 * news.Step / news.Steps}%");
                }
            }
        }
        catch (WorkerLostException exception)
        {
            worker.Dispose();
            worker = null;
            var outcome = exception.IsHang && current.Token != 0 ? VerifyEvent.TimedOut : VerifyEvent.Failed;
            outcomes.Add(current with { Event = outcome, Cause = exception.Message });
            if (current.Token != 0)
            {
                outcomes.AddRange(Collect(file, request with { FirstStep = current.Step + 1 }));
            }
        }

        return outcomes;
    }
}
