using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>Tracks what needs painting, and hands out the device contexts that windows paint on.</summary>
internal static class Painting
{
    /// <summary>Marks part of the client area, or all of it for null, as needing paint.</summary>
    public static void Invalidate(
        this Window window, Rectangle? area = null, bool erase = true, bool withChildren = false)
    {
        var part = Rectangle.Intersect(area ?? window.ClientRectangle, window.ClientRectangle);
        if (!part.HasArea() || !window.IsAlive || !(window.IsVisible || window.Screen is not null))
        {
            return;
        }

        if (window.Invalid.IsEmpty)
        {
            window.Thread.Queue.RequestPaint(window);
        }

        window.Invalid = window.Invalid.IsEmpty ? part : Rectangle.Union(window.Invalid, part);
        window.NeedsErase |= erase;
        foreach (var child in withChildren ? window.Children.FrontToBack : [])
        {
            if (child.Bounds.IntersectsWith(part))
            {
                child.Invalidate(null, erase, withChildren);
            }
        }
    }

    public static void Validate(this Window window)
    {
        (window.Invalid, window.NeedsErase) = (Rectangle.Empty, false);
        window.Thread.Queue.CancelPaint(window);
    }

    /// <summary>Paints at once whatever is invalid in a window and its descendants.</summary>
    public static void Update(this Window window)
    {
        foreach (var each in window.Descendants.Prepend(window).Where(each => !each.Invalid.IsEmpty))
        {
            each.Send(WM_PAINT);
        }
    }

    /// <summary>A new context whose origin is the corner of the client area. The caller disposes it.</summary>
    public static DeviceContext OpenClient(this Window window) =>
        window.Screen?.Nested(window.ClientArea) ?? DeviceContext.Scratch(window.ClientArea.Size);

    /// <summary>A new context that covers the frame too. The caller disposes it.</summary>
    public static DeviceContext OpenFrame(this Window window) =>
        window.Screen?.Nested(new Rectangle(Point.Empty, window.Bounds.Size))
        ?? DeviceContext.Scratch(window.Bounds.Size);

    /// <summary>
    /// Validates the window, erases it if need be, and returns a context clipped to what was invalid.
    /// </summary>
    public static DeviceContext BeginPaint(this Window window, out Rectangle area)
    {
        (area, var needsErase) = (window.Invalid, window.NeedsErase);
        window.Validate();
        var context = window.OpenClient();
        context.Confine(area);
        if (needsErase)
        {
            window.Send(WM_ERASEBKGND, context.Handle);
        }

        return context;
    }
}
