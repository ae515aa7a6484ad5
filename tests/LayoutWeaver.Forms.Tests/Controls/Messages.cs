using LayoutWeaver.Forms.Win32;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Tests.Controls;

/// <summary>Reaches the windows behind a control, as a program's own calls of SendMessage would.</summary>
internal static class Messages
{
    public static Window Native(this Control control) => Window.Find(control.Handle)!;

    /// <summary>The list, calendar or tip that shows above a control's form.</summary>
    public static Window? Popup(this Control control) => control.Native().Thread.TopLevelWindows.FrontToBack
        .SingleOrDefault(window => window is { IsVisible: true, Native: not null });

    public static Point Middle(this Rectangle bounds) => bounds.Location + (bounds.Size / 2);

    public static void Mouse(this Window window, MessageId id, Point point) => window.Send(
        id, id == MessageId.WM_LBUTTONUP ? 0 : (nint)MouseKeys.MK_LBUTTON, WindowMessage.Pack(point.X, point.Y));

    public static void Drag(this Window window, Point from, Point to)
    {
        window.Mouse(MessageId.WM_LBUTTONDOWN, from);
        window.Mouse(MessageId.WM_MOUSEMOVE, to);
        window.Mouse(MessageId.WM_LBUTTONUP, to);
    }

    /// <summary>Clicks a point of the pop-up that lies over a control's form.</summary>
    public static void ClickPopup(this Control control, Point point) => Headless.Click(
        control.Parent!, control.Parent!.PointToClient(control.Popup()!.Bounds.Location + new Size(point)));

    public static Bitmap Photograph(this Window window)
    {
        var picture = new Bitmap(window.Bounds.Width, window.Bounds.Height);
        using var graphics = Graphics.FromImage(picture);
        window.Send(MessageId.WM_PRINT, graphics.GetHdc(), (nint)(PrintFlags.PRF_NONCLIENT | PrintFlags.PRF_CLIENT));
        graphics.ReleaseHdc();
        return picture;
    }
}
