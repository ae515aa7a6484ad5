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

    /// <summary>
    /// Calls the window procedure, on the caller's thread. Windows would wait for the window's own thread, which in a
    /// test is seldom reading messages and so would never answer.
    /// </summary>
    public nint Send(WindowMessage message) => IsAlive ? Procedure.Call(this, message) : 0;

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
}
