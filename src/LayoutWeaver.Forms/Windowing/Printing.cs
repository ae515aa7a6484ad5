using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>Draws a window, and the windows inside it, on a device context.</summary>
internal static class Printing
{
    /// <summary>Answers WM_PRINT, which is how <c>DrawToBitmap</c> asks.</summary>
    public static void Print(this Window window, DeviceContext target, PrintFlags parts)
    {
        var hasFrame = parts.HasFlag(PrintFlags.NonClient);
        if (hasFrame)
        {
            FramePainter.FillMargins(window, target);
            FramePainter.Paint(window, target);
        }

        using var client = target.Nested(hasFrame ? window.ClientArea : window.ClientRectangle);
        if (parts.HasFlag(PrintFlags.Background))
        {
            window.Send(WM.EraseBackground, client.Handle);
        }

        if (parts.HasFlag(PrintFlags.Client))
        {
            window.Send(WM.PrintClient, client.Handle, (nint)parts);
        }

        if (parts.HasFlag(PrintFlags.Children))
        {
            ForEachChild(
                window, client, (child, area) => child.Send(WM.Print, area.Handle, (nint)PrintFlags.Everything));
        }
    }

    /// <summary>
    /// Paints a window as it would look on a screen. Unlike printing, this catches what a control draws in answer to
    /// WM_PAINT or WM_NCPAINT on a context that it opens for itself.
    /// </summary>
    public static void Photograph(this Window window, DeviceContext target)
    {
        window.Screen = target;
        try
        {
            window.Send(WM.NonClientPaint, 1);
            window.Invalidate();
            if (!window.Invalid.IsEmpty)
            {
                window.Send(WM.Paint);
            }
        }
        finally
        {
            window.Screen = null;
        }

        using var client = target.Nested(window.ClientArea);
        ForEachChild(window, client, Photograph);
    }

    /// <summary>Draws what lies behind a window that is partly transparent.</summary>
    public static void PrintBackdrop(this Window window, DeviceContext target, Rectangle area)
    {
        if (window.Parent is not { } parent)
        {
            return;
        }

        var corner = window.ScreenClientArea.Location.Minus(parent.ScreenClientArea.Location);
        using var behind = target.Nested(parent.ClientRectangle.Moved(Point.Empty.Minus(corner)));
        behind.Confine(area.Moved(corner));
        parent.Send(WM.EraseBackground, behind.Handle);
        parent.Send(WM.PrintClient, behind.Handle, (nint)PrintFlags.Client);
    }

    private static void ForEachChild(Window window, DeviceContext client, Action<Window, DeviceContext> draw)
    {
        foreach (var child in window.Children.BackToFront.Where(child => child.Has(WindowStyles.Visible)))
        {
            using var area = client.Nested(child.VisualBounds);
            area.Confine(child.Shape);
            if (area.ClipBounds.HasArea())
            {
                draw(child, area);
            }
        }
    }
}
