using System.Runtime.CompilerServices;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Tips;

/// <summary>Subclasses the window of a tool, as Windows does, so that its tips see the mouse.</summary>
internal sealed class ToolWatcher(WindowProcedure previous)
{
    private static readonly ConditionalWeakTable<Window, ToolWatcher> Watchers = [];

    private static readonly WindowProcedure Procedure =
        new((window, message) => Watchers.TryGetValue(window, out var watcher) ? watcher.Process(window, message) : 0);

    private readonly HashSet<Window> tips = [];

    public static void Watch(Window window, Window tip)
    {
        if (!Watchers.TryGetValue(window, out var watcher))
        {
            Watchers.Add(window, watcher = new ToolWatcher(window.Procedure));
            window.Procedure = Procedure;
        }

        watcher.tips.RemoveWhere(other => !other.IsAlive);
        watcher.tips.Add(tip);
    }

    private nint Process(Window window, WindowMessage message)
    {
        if (message.Id is (>= WM_MOUSEMOVE and <= WM_MBUTTONDBLCLK) or WM_MOUSELEAVE or WM_DESTROY)
        {
            var relayed = new QueuedMessage(window.Handle, message.Id, message.W, message.L);
            foreach (var tip in tips.ToList())
            {
                tip.Send((MessageId)TTM_RELAYEVENT, 0, ref relayed);
            }
        }

        return previous.Call(window, message);
    }
}
