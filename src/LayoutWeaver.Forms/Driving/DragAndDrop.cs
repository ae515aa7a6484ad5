using System.Reflection;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Driving;

/// <summary>OLE's loop for a drag. It takes the thread's input for itself, until the data is dropped.</summary>
internal sealed class DragAndDrop(IDataObject data, DragDropEffects allowed)
{
    /// <summary>The bit of <see cref="DragEventArgs.KeyState"/> for the Alt key.</summary>
    private const int MK_ALT = 0x20;

    /// <summary>What passes a drag on to the items of a tool strip.</summary>
    private static readonly PropertyInfo DropTargetManager =
        typeof(ToolStrip).GetProperty(nameof(DropTargetManager), BindingFlags.Instance | BindingFlags.NonPublic)!;

    private readonly UiThread thread = UiThread.Current;
    private IDropTarget? target;
    private DragDropEffects effect;

    private int KeyState => (int)thread.Input.MouseKeys | (thread.Input.Modifiers.HasFlag(Keys.Alt) ? MK_ALT : 0);

    public DragDropEffects Run(Action<QueryContinueDragEventArgs> ask, Action<GiveFeedbackEventArgs> tell)
    {
        var input = thread.Input;
        input.SetCapture(null);
        while (true)
        {
            var isEscape = input.Pressed.Contains(Keys.Escape);
            var isHeld = (input.MouseKeys & (MK_LBUTTON | MK_RBUTTON | MK_MBUTTON)) != 0;
            var query = new QueryContinueDragEventArgs(
                KeyState, isEscape, isEscape ? DragAction.Cancel : isHeld ? DragAction.Continue : DragAction.Drop);
            ask(query);
            if (query.Action == DragAction.Drop && effect != DragDropEffects.None)
            {
                return Offer(target!.OnDragDrop);
            }

            if (query.Action == DragAction.Continue)
            {
                Follow();
                tell(new GiveFeedbackEventArgs(effect, useDefaultCursors: true));
            }

            // With no input left, nobody would ever let go.
            if (query.Action != DragAction.Continue || !input.Pending.TryDequeue(out var next))
            {
                target?.OnDragLeave(EventArgs.Empty);
                return DragDropEffects.None;
            }

            next.Apply(input);
        }
    }

    private static IDropTarget? TargetOf(Control? control) => control switch
    {
        null => null,
        ToolStrip strip when TakesDrops(strip) => (IDropTarget?)DropTargetManager.GetValue(strip),
        _ => control.AllowDrop ? control : TargetOf(control.Parent),
    };

    private static bool TakesDrops(ToolStrip strip) =>
        strip.AllowDrop || strip.AllowItemReorder || strip.Items.Cast<ToolStripItem>().Any(item => item.AllowDrop);

    private void Follow()
    {
        var beneath =
            TargetOf(Control.FromChildHandle(HitTesting.At(thread, thread.Input.Pointer).Window?.Handle ?? 0));
        var isNew = beneath != target;
        if (isNew)
        {
            target?.OnDragLeave(EventArgs.Empty);
            (target, effect) = (beneath, DragDropEffects.None);
        }

        effect = target is null ? DragDropEffects.None : Offer(isNew ? target.OnDragEnter : target.OnDragOver);
    }

    private DragDropEffects Offer(Action<DragEventArgs> raise)
    {
        var news = new DragEventArgs(data, KeyState, thread.Input.Pointer.X, thread.Input.Pointer.Y, allowed, effect);
        raise(news);
        return news.Effect & allowed;
    }
}
