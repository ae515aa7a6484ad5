using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>The text box in which an item of a list or a tree is renamed.</summary>
internal sealed class LabelEditor(Window owner)
{
    /// <summary>Windows Forms knows this number, and fires the timer by hand.</summary>
    private const int Timer = 0x2A;

    private const int Slack = 16, BoxId = 1;

    private static readonly WindowClass BoxClass = new("Edit", new WindowProcedure((window, message) =>
        (window.Parent?.Native as ItemViewControl)?.Editor.Intercept(window, message)
        ?? SystemClasses.Resolve("Edit").Procedure.Call(window, message)));

    private Window? box;
    private Action<string?>? finish;
    private Action? pending;

    public nint Handle => box?.Handle ?? 0;

    /// <summary>Opens the box over a label, and returns its handle, or zero if the program refuses.</summary>
    /// <param name="text">The label.</param>
    /// <param name="bounds">Where the label is drawn.</param>
    /// <param name="isRefused">Asks the program, which may prepare the box meanwhile.</param>
    /// <param name="finish">Takes the new label, or null if the edit was cancelled or changed nothing.</param>
    public nint Begin(string text, Rectangle bounds, Func<bool> isRefused, Action<string?> finish)
    {
        End(isCancelled: false);
        var created = Lifetime.Create(BoxClass, new CreationInfo
        {
            Parent = owner.Handle,
            Menu = BoxId,
            Style = WS_CHILD | WS_BORDER | (WindowStyles)ES_AUTOHSCROLL,
            ExtendedStyle = WS_EX_NOPARENTNOTIFY,
        });
        box = created;
        created?.Send(WM_SETFONT, owner.Send(WM_GETFONT));
        created?.Send(WM_SETTEXT, 0, text);
        if (created is null || isRefused() || box != created)
        {
            box = box == created ? null : box;
            created?.Destroy();
            return 0;
        }

        this.finish = label => finish(label == text ? null : label);
        var grown = Rectangle.Inflate(bounds, 0, Metrics.Border);
        created.Move(grown with { Width = bounds.Width + Display.Scale(Slack) });
        created.Show(SW_SHOWNA);
        owner.Thread.Input.SetFocus(created);
        created.Send(EM_SETSEL, 0, -1);
        return Handle;
    }

    /// <summary>Begins an edit once it is clear that a click was not the first half of a double click.</summary>
    public void BeginLater(Action begin)
    {
        pending = begin;
        owner.Thread.Queue.StartTimer(owner.Handle, Timer, SystemInformation.DoubleClickTime);
    }

    /// <summary>Closes the box, and returns whether it was open.</summary>
    public bool End(bool isCancelled)
    {
        CancelPending();
        var (closing, tell) = (box, finish);
        if (closing is null || tell is null)
        {
            return false;
        }

        // The program often answers by beginning another edit.
        (box, finish) = (null, null);
        try
        {
            tell(isCancelled ? null : closing.Text);
        }
        finally
        {
            closing.Destroy();
        }

        return true;
    }

    public nint? Answer(WindowMessage message)
    {
        if (message is { Id: WM_TIMER, W: Timer })
        {
            var begin = pending;
            CancelPending();
            begin?.Invoke();
        }
        else if (message.Id is WM_KILLFOCUS or WM_KEYDOWN)
        {
            CancelPending();
        }

        return null;
    }

    private void CancelPending()
    {
        pending = null;
        owner.Thread.Queue.StopTimer(owner.Handle, Timer);
    }

    private nint? Intercept(Window window, WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_GETDLGCODE:
                return (nint)(DLGC_WANTALLKEYS | DLGC_HASSETSEL);
            case WM_KEYDOWN when window == box && (Keys)message.W is Keys.Enter or Keys.Escape:
                End(isCancelled: (Keys)message.W == Keys.Escape);
                return 0;
            case WM_KILLFOCUS when window == box:
                End(isCancelled: owner.IsDestroying);
                return 0;
            default:
                return null;
        }
    }
}
