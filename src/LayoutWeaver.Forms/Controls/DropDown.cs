using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>
/// A control that pops up beneath another, which keeps the focus and hears its news. While it is open it holds the
/// mouse, and a press anywhere else sends its anchor WM_CANCELMODE.
/// </summary>
internal sealed class DropDown
{
    private readonly Window anchor;

    public DropDown(Window anchor, string className, WindowStyles style)
    {
        const ExtendedStyles Inherited = WS_EX_RIGHT | WS_EX_RTLREADING | WS_EX_LEFTSCROLLBAR;
        this.anchor = anchor;
        Popup = Lifetime.Create(SystemClasses.Resolve(className), new CreationInfo
        {
            Style = style | WS_POPUP | WS_BORDER,
            ExtendedStyle = WS_EX_TOPMOST | WS_EX_TOOLWINDOW | WS_EX_NOACTIVATE | (anchor.ExtendedStyle & Inherited),
        })!;
        ((NativeControl)Popup.Native!).Listener = anchor;
    }

    public Window Popup { get; }

    public bool IsOpen { get; set; }

    /// <summary>Serves what is the same for every control that is dropped down.</summary>
    public static nint? Intercept(Window window, WindowMessage message)
    {
        if (window is not { Parent: null, Native: NativeControl { Listener: { } anchor } })
        {
            return null;
        }

        switch (message.Id)
        {
            case WM_MOUSEACTIVATE:
                return (nint)MA_NOACTIVATE;
            case WM_LBUTTONDOWN or WM_LBUTTONDBLCLK or WM_RBUTTONDOWN or WM_MBUTTONDOWN
                when !window.ClientRectangle.Contains(message.Point):
                var isScrolling = ScrollBarTracker.Press(window, Coordinates.ToScreen(window, message.Point));
                return isScrolling ? 0 : anchor.Send(WM_CANCELMODE);
            default:
                return null;
        }
    }

    /// <summary>Where a pop-up of some size goes: below its anchor or, if the screen ends first, above.</summary>
    public Rectangle BoundsFor(Size size, bool alignsRight)
    {
        var field = anchor.ScreenBounds;
        var goesAbove = field.Bottom + size.Height > Display.WorkArea.Bottom && field.Top >= size.Height;
        return new Rectangle(
            new Point(
                alignsRight ? field.Right - size.Width : field.X, goesAbove ? field.Y - size.Height : field.Bottom),
            size);
    }

    public void Show(Rectangle bounds)
    {
        if (IsOpen && anchor.IsVisible)
        {
            Popup.Owner = anchor.Root;
            Popup.SetPosition(0, bounds, SWP_NOACTIVATE | SWP_SHOWWINDOW);
            HoldMouse();
        }
    }

    /// <summary>Windows Forms captures the mouse for the anchor while the click that opened this lasts.</summary>
    public void HoldMouse()
    {
        if (Popup.IsVisible)
        {
            Popup.Thread.Input.SetCapture(Popup);
        }
    }

    public void Hide()
    {
        IsOpen = false;
        if (Popup.Thread.Input.Capture == Popup)
        {
            Popup.Thread.Input.SetCapture(null);
        }

        Popup.Show(SW_HIDE);
        Popup.Owner = null;
    }
}
