using LayoutWeaver.Forms.Controls;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Seams;

/// <summary>A WebView2 is a placeholder. Its browser never starts, so what awaits that never goes on.</summary>
internal static class WebView_Delegate
{
    public static Task InitCoreWebView2Async(Control self, object? environment, object? options) => Never();

    public static Task InitCoreWebView2Async(Control self, object? environment) => Never();

    public static void WndProc(Control self, ref Message m)
    {
        if ((MessageId)m.Msg is WM_PAINT or WM_PRINTCLIENT && Window.Find(m.HWnd) is { } window)
        {
            m.Result = new PlaceholderControl(window).Process(new((MessageId)m.Msg, m.WParam, m.LParam));
        }
        else
        {
            BaseControl.WndProc(self, ref m);
        }
    }

    private static Task Never() => new TaskCompletionSource().Task;
}
