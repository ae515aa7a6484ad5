using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>
/// Follows a mouse button from its press until that proves a click or a drag. On Windows a list or a tree does this in
/// a message loop of its own, so its window procedure sees neither the moves nor the release, and Windows Forms counts
/// on that. A message filter hides the same messages without waiting for them.
/// </summary>
internal sealed class PressTracker(Window window) : IMessageFilter
{
    private Gesture? gesture;
    private bool isDragging;

    /// <summary>Starts to follow the button that a message reports as pressed.</summary>
    /// <param name="press">WM_LBUTTONDOWN or WM_RBUTTONDOWN.</param>
    /// <param name="click">Called if the button is released where it was pressed.</param>
    /// <param name="drag">Called for each move once the pointer has strayed, until it returns false.</param>
    public void Start(WindowMessage press, Action click, Func<Point, bool> drag)
    {
        Stop();
        var (button, release) =
            press.Id == WM_RBUTTONDOWN ? (Keys.RButton, WM_RBUTTONUP) : (Keys.LButton, WM_LBUTTONUP);

        // The press was only a message, or one of its handlers has outlasted it.
        if (!window.Thread.Input.Pressed.Contains(button) || !window.IsAlive)
        {
            click();
            return;
        }

        window.Thread.Input.SetCapture(window);
        (gesture, isDragging) = (new Gesture(press.Point, release, click, drag), false);
        Application.AddMessageFilter(this);
    }

    public static bool HasStrayed(Point from, Point to) =>
        Math.Abs(to.X - from.X) > SystemInformation.DragSize.Width
        || Math.Abs(to.Y - from.Y) > SystemInformation.DragSize.Height;

    public void Stop()
    {
        if (gesture is not null)
        {
            gesture = null;
            Application.RemoveMessageFilter(this);
            ReleaseCapture();
        }
    }

    public bool PreFilterMessage(ref Message m)
    {
        var message = new WindowMessage((MessageId)m.Msg, m.WParam, m.LParam);
        if (gesture is not { } current || m.HWnd != window.Handle)
        {
            return false;
        }

        if (message.Id == WM_MOUSEMOVE)
        {
            Move(current, message.Point);
            return true;
        }

        if (message.Id != current.Release)
        {
            return false;
        }

        var isClick = !isDragging;
        Stop();
        if (isClick)
        {
            current.Click();
        }

        return isClick;
    }

    private void Move(Gesture current, Point point)
    {
        if (isDragging)
        {
            current.Drag(point);
        }
        else if (HasStrayed(current.Start, point))
        {
            // The handler may start a drag and drop, which needs the mouse for itself.
            Stop();
            if (current.Drag(point))
            {
                window.Thread.Input.SetCapture(window);
                (gesture, isDragging) = (current, true);
                Application.AddMessageFilter(this);
            }
        }
    }

    private void ReleaseCapture()
    {
        if (window.Thread.Input.Capture == window)
        {
            window.Thread.Input.SetCapture(null);
        }
    }

    private sealed record Gesture(Point Start, MessageId Release, Action Click, Func<Point, bool> Drag);
}
