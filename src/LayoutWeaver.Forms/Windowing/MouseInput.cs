namespace LayoutWeaver.Forms.Windowing;

/// <summary>A move, a turn of the wheel, or a button that goes down or up.</summary>
/// <param name="Id">The message for a client area.</param>
/// <param name="At">The point on the screen; null to stay.</param>
/// <param name="Wheel">How far the wheel turns away from the user.</param>
internal sealed record MouseInput(MessageId Id, Point? At = null, int Wheel = 0) : RawInput
{
    public const int WHEEL_DELTA = 120;

    /// <summary>Each button has three messages in a row: down, up and double click.</summary>
    private const int MessagesPerButton = 3;

    private static readonly Keys[] Buttons = [Keys.LButton, Keys.RButton, Keys.MButton];

    public override MessageId Family => Id;

    private Keys Button => Id is >= WM_LBUTTONDOWN and <= WM_MBUTTONDBLCLK
        ? Buttons[(Id - WM_LBUTTONDOWN) / MessagesPerButton]
        : Keys.None;

    private bool IsPress => Button != Keys.None && Id is not (WM_LBUTTONUP or WM_RBUTTONUP or WM_MBUTTONUP);

    /// <summary>The same message for a window that knows no double clicks.</summary>
    private MessageId Single => IsPress ? Id - ((Id - WM_LBUTTONDOWN) % MessagesPerButton) : Id;

    public override void Apply(InputState input)
    {
        input.Pointer = At ?? input.Pointer;
        input.LastPressed = IsPress ? Button : input.LastPressed;
        _ = IsPress ? input.Pressed.Add(Button) : input.Pressed.Remove(Button);
    }

    public override void Deliver(UiThread thread)
    {
        var input = thread.Input;
        var raw = new RawMouseNews(At ?? input.Pointer, Wheel << 16, 0, Environment.TickCount, 0);
        if (thread.Hooks.Call(WH_MOUSE_LL, HC_ACTION, (nint)Single, ref raw))
        {
            return;
        }

        Apply(input);
        var (window, area) = input.Capture is { } holder ? (holder, HTCLIENT) : HitTesting.At(thread, input.Pointer);
        input.Tracking.Enter(window, area);
        if (window is null)
        {
            return;
        }

        var message = MessageFor(window, area);
        var news = new MouseNews(input.Pointer, window.Handle, (nint)area, 0, Wheel << 16);
        if (!thread.Hooks.Call(WH_MOUSE, HC_ACTION, (nint)message.Id, ref news)
            && (input.Capture is not null || Announce(window, area)))
        {
            window.Post(message.Id, message.W, message.L);
        }
    }

    private WindowMessage MessageFor(Window window, HitArea area)
    {
        var (screen, keys) = (window.Thread.Input.Pointer, (int)window.Thread.Input.MouseKeys);
        var client = Coordinates.FromScreen(window, screen);
        var (onScreen, inClient) = (WindowMessage.Pack(screen.X, screen.Y), WindowMessage.Pack(client.X, client.Y));
        return Id == WM_MOUSEWHEEL ? new(Id, WindowMessage.Pack(keys, Wheel), onScreen)
            : area != HTCLIENT ? new(WM_NCMOUSEMOVE + (Id - WM_MOUSEMOVE), (nint)area, onScreen)
            : new(window.Class.Style.HasFlag(CS_DBLCLKS) ? Id : Single, keys, inClient);
    }

    /// <summary>Sends what comes before the message itself, and returns whether that is still wanted.</summary>
    private bool Announce(Window window, HitArea area)
    {
        var (input, root, details) = (window.Thread.Input, window.Root, WindowMessage.Pack((int)area, (int)Single));
        var child = window;
        while (IsPress && child.Parent is { } parent && !child.Has(WS_EX_NOPARENTNOTIFY))
        {
            var at = Coordinates.FromScreen(parent, input.Pointer);
            parent.Send(WM_PARENTNOTIFY, (nint)Single, WindowMessage.Pack(at.X, at.Y));
            child = parent;
        }

        var answer = IsPress && window != input.Active
            ? (MouseActivation)window.Send(WM_MOUSEACTIVATE, root.Handle, details)
            : MA_NOACTIVATE;
        if (answer is not (MA_NOACTIVATE or MA_NOACTIVATEANDEAT) && root.Native is null && !root.Has(WS_EX_NOACTIVATE)
            && !root.Has(WS_CHILD))
        {
            input.Activate(root);
        }

        window.Send(WM_SETCURSOR, window.Handle, details);
        return answer is not (MA_ACTIVATEANDEAT or MA_NOACTIVATEANDEAT);
    }
}
