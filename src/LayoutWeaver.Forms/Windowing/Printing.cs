using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>Draws a window, and the windows inside it, on a device context.</summary>
internal static class Printing
{
    private const PrintFlags Everything = PRF_NONCLIENT | PRF_CLIENT | PRF_ERASEBKGND | PRF_CHILDREN;

    /// <summary>Answers WM_PRINT, which is how <c>DrawToBitmap</c> asks.</summary>
    public static void Print(this Window window, DeviceContext target, PrintFlags parts)
    {
        var hasFrame = parts.HasFlag(PRF_NONCLIENT);
        if (hasFrame)
        {
            FramePainter.FillMargins(window, target);
            FramePainter.Paint(window, target);
            MenuBar.Paint(window, target);
        }

        using var client = target.Nested(hasFrame ? window.ClientArea : window.ClientRectangle);
        if (parts.HasFlag(PRF_ERASEBKGND))
        {
            window.Send(WM_ERASEBKGND, client.Handle);
        }

        if (parts.HasFlag(PRF_CLIENT))
        {
            window.Send(WM_PRINTCLIENT, client.Handle, (nint)parts);
        }

        if (parts.HasFlag(PRF_CHILDREN))
        {
            ForEachChild(
                window, client, (child, area) => child.Send(WM_PRINT, area.Handle, (nint)Everything));
        }
    }

    /// <summary>
    /// Paints a window as it would look on a screen. Unlike printing, this catches what a control draws in answer to
    /// WM_PAINT or WM_NCPAINT on a context that it opens for itself.
    /// </summary>
    public static void Photograph(this Window window, DeviceContext target)
    {
        if (window.Layer is { Picture: { } picture } layer)
        {
            target.Picture(picture.Pixels, new Rectangle(Point.Empty, picture.Size), layer.Opacity);
            return;
        }

        window.Screen = target;
        try
        {
            window.Send(WM_NCPAINT, 1);
            window.Invalidate();
            if (!window.Invalid.IsEmpty)
            {
                window.Send(WM_PAINT);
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
        parent.Send(WM_ERASEBKGND, behind.Handle);
        parent.Send(WM_PRINTCLIENT, behind.Handle, (nint)PRF_CLIENT);
    }

    private static void ForEachChild(Window window, DeviceContext client, Action<Window, DeviceContext> draw)
    {
        foreach (var child in window.Children.BackToFront.Where(child => child.Has(WS_VISIBLE)))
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
