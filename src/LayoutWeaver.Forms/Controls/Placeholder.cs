using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>The labelled box that is drawn for a native control with no likeness.</summary>
internal static class Placeholder
{
    private const int StripeSpacing = 10;

    public static bool StandsFor(Control control) =>
        control is WebBrowserBase or AxHost
        || IsWebView(control.GetType())
        || (control.IsHandleCreated && Window.Find(control.Handle)?.Native is PlaceholderControl);

    public static void Paint(Window window, DeviceContext context, Rectangle client)
    {
        var control = Control.FromHandle(window.Handle);
        var label = $"{control?.GetType().Name ?? window.Class.Name}\n{control?.Name}".TrimEnd();
        var (font, stripe) = (StockObjects.MessageFont, Display.Scale(StripeSpacing));
        context.Fill(client, Palette.Rgb(0xFAFAFA));
        for (var x = 0; x < client.Width + client.Height; x += stripe)
        {
            context.Figure(
                [new(x, 0), new(x - client.Height, client.Height)], Palette.Rgb(0xE8E8E8), 1, isSmooth: true);
        }

        if (window.ClientArea.Size == window.Bounds.Size)
        {
            context.Outline(client, Palette.ControlDark);
        }

        label = client.Height < 2 * font.Height ? label.Replace('\n', ' ') : label;
        var size = font.Measure(label, client.Width, DT_NOPREFIX);
        var box = client.Centered(size.Width, size.Height);
        context.Select(font);
        context.DrawText(label, box, Palette.GrayText, DT_NOPREFIX | DT_CENTER);
    }

    private static bool IsWebView(Type? type) =>
        type is not null && (type.FullName == "Microsoft.Web.WebView2.WinForms.WebView2" || IsWebView(type.BaseType));
}
