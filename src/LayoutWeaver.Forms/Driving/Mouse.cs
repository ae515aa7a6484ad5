using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Driving;

/// <summary>The gestures of a test's mouse.</summary>
internal static class Mouse
{
    /// <summary>Programs that follow a drag expect more than one move.</summary>
    private const int StepsOfDrag = 4;

    private static InputState Input => UiThread.Current.Input;

    public static void Press(Point at, Keys modifiers, params MessageId[] buttons) =>
        Visit(at, modifiers, buttons.Select(id => new MouseInput(id)));

    public static void Turn(Point at, Keys modifiers, int notches) => Visit(
        at,
        modifiers,
        Enumerable.Repeat(
            new MouseInput(WM_MOUSEWHEEL, Wheel: Math.Sign(notches) * MouseInput.WHEEL_DELTA), Math.Abs(notches)));

    /// <summary>Stays, and lets the delays run out that the move has started, such as a tool tip's.</summary>
    public static void Hover(Point at, Keys modifiers)
    {
        var queue = UiThread.Current.Queue;
        var earlier = queue.Timers;
        Pump.Play(modifiers, new MouseInput(WM_MOUSEMOVE, at), new Interlude(Input.Tracking.Rest));
        foreach (var timer in queue.Timers.Except(earlier).OrderBy(each => each.Remaining).ToList())
        {
            queue.Fire(timer);
            Pump.Drain();
        }
    }

    public static void Drag(InputTarget from, InputTarget to, Keys modifiers)
    {
        // The end is checked first, and found again later: scrolling to the start may have moved it.
        var heading = Aim.At(to);
        var start = Aim.At(from);
        var nudge = SystemInformation.DragSize + new Size(1, 1);
        var lifted = start
            + new Size(Math.Sign(heading.X - start.X) * nudge.Width, Math.Sign(heading.Y - start.Y) * nudge.Height);
        Visit(
            start,
            modifiers,
            [new MouseInput(WM_LBUTTONDOWN), new MouseInput(WM_MOUSEMOVE, lifted), new Interlude(Carry)]);

        void Carry()
        {
            // A control that is itself being dragged may lie on the end by now.
            var way = (Size)Aim.Toward(to, out _).Minus(lifted);
            for (var step = 1; step <= StepsOfDrag; step++)
            {
                Input.Pending.Enqueue(new MouseInput(WM_MOUSEMOVE, lifted + (way * step / StepsOfDrag)));
            }

            // The first move over a drop target only enters it.
            Input.Pending.Enqueue(new MouseInput(WM_MOUSEMOVE));
            Input.Pending.Enqueue(new MouseInput(WM_LBUTTONUP));
        }
    }

    /// <summary>Afterwards the pointer is taken away, so that nothing stays highlighted.</summary>
    private static void Visit(Point at, Keys modifiers, IEnumerable<RawInput> events)
    {
        try
        {
            Pump.Play(modifiers, events.Prepend(new MouseInput(WM_MOUSEMOVE, at)));
        }
        finally
        {
            Input.Park();
        }

        Pump.Drain();
    }
}
