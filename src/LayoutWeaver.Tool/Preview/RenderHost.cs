using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Preview.Worker;
using LayoutWeaver.Tool.Workers;

namespace LayoutWeaver.Tool.Preview;

/// <summary>
/// Keeps a worker for one platform, and replaces it when the user's code kills it or cannot be unloaded.
/// </summary>
internal sealed class RenderHost(
    WorkerSupply supply, StartRequest start, TimeSpan timeout, CancellationToken cancellation) : IDisposable
{
    // Only our own code runs meanwhile, on a machine that may be busy.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private WorkerProcess? worker;
    private bool isReady;
    private bool hasRendered;

    /// <summary>Starts the worker, if there is none, and lets it load the platform while the caller goes on.</summary>
    public void Launch()
    {
        // One that died while it held no code of the user's was killed from outside, and no control is to blame.
        if (worker is null || (!hasRendered && worker.HasExited))
        {
            Dispose();
            worker = supply.Take();
            worker.Send<PreviewRequest>(start);
        }
    }

    /// <summary>Waits until there is a worker that has loaded the platform.</summary>
    /// <exception cref="JobFailedException">The platform does not load.</exception>
    public void Start(bool warmsUp = false)
    {
        Launch();
        if (isReady)
        {
            return;
        }

        try
        {
            if (Await(Patience).Failures is [var failure, ..])
            {
                Dispose();
                throw DoesNotStart(failure.Cause);
            }

            isReady = true;

            if (warmsUp)
            {
                Ask(new WarmUpRequest(), Patience);
            }
        }
        catch (WorkerLostException exception)
        {
            throw DoesNotStart(exception.Message);
        }
    }

    /// <param name="request">What to render.</param>
    /// <param name="strayCrash">Is told of a crash that was not this control's doing.</param>
    public PreviewReply Render(RenderRequest request, Action<string> strayCrash)
    {
        Start();
        var hadCompany = hasRendered;
        hasRendered = true;
        try
        {
            return Ask(request, timeout);
        }
        catch (WorkerLostException exception) when (hadCompany && !exception.IsHang)
        {
            // A thread or timer of an earlier control may be at fault. In a worker of its own, this one has no excuse.
            var reply = Render(request, strayCrash);
            if (worker is not null)
            {
                strayCrash(exception.Message);
            }

            return reply;
        }
        catch (WorkerLostException exception)
        {
            return new PreviewReply { Failures = [new Failure(exception.Message)] };
        }
    }

    /// <summary>Compares two PNG files, which takes the platform's decoder.</summary>
    /// <exception cref="JobFailedException">The platform does not load.</exception>
    public PreviewReply Compare(byte[] before, byte[] after)
    {
        Start();
        var hadCompany = hasRendered;
        try
        {
            return Ask(new CompareRequest(before, after), Patience);
        }
        catch (WorkerLostException exception)
        {
            // Something that a control left running may have ended the worker.
            return hadCompany ? Compare(before, after)
                : new() { Difference = $"comparing failed: {exception.Message}" };
        }
    }

    /// <summary>
    /// Lets go of the user's code. Returns false if it held on, so that the worker had to go with it.
    /// </summary>
    public bool Unload()
    {
        try
        {
            if (!isReady || Ask(new UnloadRequest(), timeout).IsCollected)
            {
                hasRendered = false;
                return true;
            }
        }
        catch (WorkerLostException)
        {
            // A finalizer of the user's hung or threw, which holds on as well.
        }

        Dispose();
        return false;
    }

    public void Dispose()
    {
        worker?.Dispose();
        (worker, isReady, hasRendered) = (null, false, false);
    }

    private static JobFailedException DoesNotStart(string cause) =>
        JobFailedException.Of(DiagnosticCode.PlatformUnavailable, $"Windows Forms does not start: {cause}");

    private PreviewReply Ask(PreviewRequest request, TimeSpan limit)
    {
        worker!.Send(request);
        return Await(limit);
    }

    private PreviewReply Await(TimeSpan limit)
    {
        try
        {
            return worker!.Receive<PreviewReply>(limit, cancellation);
        }
        catch (WorkerLostException)
        {
            Dispose();

            // Ctrl+C reaches the worker too.
            cancellation.ThrowIfCancellationRequested();
            throw;
        }
    }
}
