using LayoutWeaver.Tool.Preview.Worker;
using LayoutWeaver.Tool.Workers;

namespace LayoutWeaver.Tool.Preview;

/// <summary>Starts the previewer's workers, and the first of them before it is known what that is to load.</summary>
internal sealed class WorkerSupply : IDisposable
{
    private WorkerProcess? first = Start();

    public WorkerProcess Take()
    {
        var waiting = Interlocked.Exchange(ref first, null);
        if (waiting is { HasExited: false })
        {
            return waiting;
        }

        waiting?.Dispose();
        return Start();
    }

    public void Dispose() => first?.Dispose();

    private static WorkerProcess Start() => new(PreviewWorker.Argument, PreviewJson.Default);
}
