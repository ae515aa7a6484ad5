using LayoutWeaver.Drawing.Gdi;
using SkiaSharp;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>What a window handle stands for. The other classes of this namespace move, paint and focus it.</summary>
internal sealed class Window
{
    private static readonly DelegateManager<Window> Table = new();

    public Window(WindowClass windowClass)
    {
        Class = windowClass;
        Procedure = windowClass.Procedure;
        Handle = Table.Add(this);
    }

    public nint Handle { get; }

    public WindowClass Class { get; }

    public UiThread Thread { get; } = UiThread.Current;

    public WindowProcedure Procedure { get; set; }

    /// <summary>The state and behaviour of the system class, once a message has reached that class.</summary>
    public INativeControl? Native { get; set; }

    public Window? Parent { get; set; }

    public Window? Owner { get; set; }

    public ZOrder Children { get; } = new();

    public ZOrder Siblings => Parent?.Children ?? (IsMessageOnly ? Thread.MessageWindows : Thread.TopLevelWindows);

    public bool IsMessageOnly { get; set; }

    public bool IsDestroying { get; set; }

    public WindowStyles Style { get; set; }

    public ExtendedStyles ExtendedStyle { get; set; }

    public nint Id { get; set; }

    public nint UserData { get; set; }

    /// <summary>
    /// What SetProp has put on it, by atom, and the compositor's attributes and its extra bytes, by index.
    /// </summary>
    public Dictionary<object, nint> Properties => field ??= [];

    public Menu? Menu { get; set; }

    public Menu? SystemMenu { get; set; }

    /// <summary>Null until a layered window has been told how to look.</summary>
    public Layer? Layer { get; set; }

    public string Text { get; set; } = "";

    public nint SmallIcon { get; set; }

    public nint LargeIcon { get; set; }

    public KeyboardCues HiddenCues { get; set; }

    /// <summary>In the client coordinates of the parent, which run from the right if the parent is mirrored.</summary>
    public Rectangle Bounds { get; set; }

    /// <summary>The bounds to go back to, while the window is minimized or maximized.</summary>
    public Rectangle RestoredBounds { get; set; }

    /// <summary>Where the client area lies, measured from the window's top left corner.</summary>
    public Rectangle ClientArea { get; set; }

    public Rectangle ClientRectangle => new(Point.Empty, ClientArea.Size);

    /// <summary>The outline of a window that is not a rectangle.</summary>
    public SKRegion? Shape { get; set; }

    public ScrollRange HorizontalScroll { get; } = new();

    public ScrollRange VerticalScroll { get; } = new();

    /// <summary>The part of the client area that awaits painting.</summary>
    public Rectangle Invalid { get; set; }

    public bool NeedsErase { get; set; }

    /// <summary>Where the window's drawing goes while it is being rendered. At other times it goes nowhere.</summary>
    public DeviceContext? Screen { get; set; }

    public Window Root => Parent?.Root ?? this;

    public bool IsAlive => Find(Handle) is not null;

    public bool IsVisible => Has(WS_VISIBLE) && !IsMessageOnly && Parent?.IsVisible != false;

    public bool IsEnabled => !Has(WS_DISABLED);

    public bool IsMirrored => Has(WS_EX_LAYOUTRTL);

    public bool HasFocus => Thread.Input.Focus == this;

    /// <summary>Every window inside this one, parents before their children.</summary>
    public IEnumerable<Window> Descendants =>
        Children.FrontToBack.SelectMany(child => child.Descendants.Prepend(child));

    public static Window? Find(nint handle) => Table.TryGet(handle, out var window) ? window : null;

    public bool Has(WindowStyles style) => (Style & style) == style;

    public bool Has(ExtendedStyles style) => (ExtendedStyle & style) == style;

    public void Set(WindowStyles style, bool isOn) => Style = isOn ? Style | style : Style & ~style;

    public bool Contains(Window? other) => other is not null && (other == this || Contains(other.Parent));

    /// <summary>Calls the window procedure: on the window's thread if that has a loop, and else on this one.</summary>
    public nint Send(WindowMessage message) =>
        !IsAlive ? 0
        : Thread.IsCurrent ? Receive(message)
        : Thread.HasLoop ? SendAcross(message)
        : Procedure.Call(this, message);

    public nint Send(MessageId id, nint w = 0, nint l = 0) => Send(new WindowMessage(id, w, l));

    /// <summary>Sends a message that belongs to one class of control.</summary>
    public nint Send<TMessage>(TMessage id, nint w = 0, nint l = 0)
        where TMessage : unmanaged, Enum => Send((MessageId)id.Code(), w, l);

    /// <summary>Sends a message whose second parameter points to a structure.</summary>
    public unsafe nint Send<T>(MessageId id, nint w, ref T data)
        where T : unmanaged
    {
        fixed (T* address = &data)
        {
            return Send(id, w, (nint)address);
        }
    }

    public unsafe nint Send(MessageId id, nint w, string text)
    {
        fixed (char* address = text)
        {
            return Send(id, w, (nint)address);
        }
    }

    public void Post(MessageId id, nint w = 0, nint l = 0) => Thread.Queue.Post(new QueuedMessage(Handle, id, w, l));

    public void ReleaseHandle() => Table.Remove(Handle);

    private nint SendAcross(WindowMessage message) => Thread.Invoke(() => Send(message));

    private nint Receive(WindowMessage message)
    {
        using var scope = Thread.Errands.Handle();
        var news = new ReturnNews(0, new CallNews(message.L, message.W, message.Id, Handle));
        var call = news.Call;
        Thread.Hooks.Call(WH_CALLWNDPROC, HC_ACTION, 1, ref call);
        var result = news.Result = Procedure.Call(this, message);
        Thread.Hooks.Call(WH_CALLWNDPROCRET, HC_ACTION, 1, ref news);
        return result;
    }
}
