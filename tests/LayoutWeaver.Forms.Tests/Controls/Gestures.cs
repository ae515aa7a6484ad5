using LayoutWeaver.Forms.Win32;
using LayoutWeaver.Forms.Windowing;
using static LayoutWeaver.Forms.Win32.MessageId;

namespace LayoutWeaver.Forms.Tests.Controls;

/// <summary>The messages of a mouse at exact points of a control, for the parts that are no control or item.</summary>
internal static class Gestures
{
    public static void ClickAt(this Control control, Point point, Keys held = Keys.None) =>
        Play(control, held, (WM_LBUTTONDOWN, point), (WM_LBUTTONUP, point));

    public static void DoubleClickAt(this Control control, Point point) => Play(
        control, Keys.None, (WM_LBUTTONDOWN, point), (WM_LBUTTONUP, point), (WM_LBUTTONDBLCLK, point),
        (WM_LBUTTONUP, point));

    public static void RightClickAt(this Control control, Point point) =>
        Play(control, Keys.None, (WM_RBUTTONDOWN, point), (WM_RBUTTONUP, point));

    public static void DragAt(this Control control, Point from, Point to) =>
        Play(control, Keys.None, (WM_LBUTTONDOWN, from), (WM_MOUSEMOVE, to), (WM_LBUTTONUP, to));

    private static void Play(Control control, Keys held, params (MessageId Id, Point At)[] steps)
    {
        var (input, top) = (UiThread.Current.Input, Window.Find(control.Handle)!);
        foreach (var (id, at) in steps)
        {
            input.Pointer = control.PointToScreen(at);
            input.Pressed.Clear();
            input.Pressed.UnionWith(id switch
            {
                WM_LBUTTONUP or WM_RBUTTONUP => [held],
                WM_RBUTTONDOWN => [held, Keys.RButton],
                _ => [held, Keys.LButton],
            });
            var target = input.Capture ?? HitTesting.At(top.Thread, input.Pointer).Window ?? top;
            var point = Coordinates.FromScreen(target, input.Pointer);
            target.Post(id, 0, WindowMessage.Pack(point.X, point.Y));
            Application.DoEvents();
        }

        input.Pressed.Clear();
    }
}
