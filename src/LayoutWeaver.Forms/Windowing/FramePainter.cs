using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>Draws all of a window that is not its client area: title bar, borders and scroll bars.</summary>
internal static class FramePainter
{
    private const int TitleIndent = 8, IconGap = 5, ButtonWidth = 46, ToolButtonWidth = 32;

    /// <summary>
    /// On a screen, most of a form's sizing border is invisible. A printed form is a full rectangle, so it shows there.
    /// </summary>
    public static void FillMargins(Window window, DeviceContext target)
    {
        var thickness = Metrics.Current.Frame(window.Style, window.ExtendedStyle);
        target.Outline(new Rectangle(Point.Empty, window.Bounds.Size), Palette.Caption, thickness);
    }

    public static void Paint(Window window, DeviceContext target)
    {
        var bounds = new Rectangle(Point.Empty, window.Bounds.Size);
        if (window.ClientArea == bounds)
        {
            return;
        }

        using var context = target.Nested(bounds);
        var thickness = Metrics.Current.Frame(window.Style, window.ExtendedStyle);
        var inside = bounds.Inset(Metrics.Current.NonClient(window.Style, window.ExtendedStyle));
        if (thickness > 1)
        {
            PaintFormFrame(window, context, bounds, thickness);
        }
        else if (window.Has(WS_BORDER))
        {
            context.Outline(bounds, Palette.WindowFrame);
        }
        else if (thickness == 1)
        {
            ClassicParts.Edge(context, bounds, BDR_SUNKENOUTER, BF_RECT | BF_MIDDLE);
        }

        if (window.Has(WS_EX_CLIENTEDGE))
        {
            PaintClientEdge(window, context, inside.Inset(-Metrics.Edge));
        }

        PaintScrollBars(window, context);
    }

    private static void PaintFormFrame(Window window, DeviceContext context, Rectangle bounds, int thickness)
    {
        var hidden = window.Parent is null ? thickness - 1 : 0;
        var frame = bounds.Inset(new Padding(hidden, 0, hidden, hidden));
        context.Box(frame, Palette.Caption, Palette.Rgb(0x707070));
        if (window.Has(WS_CAPTION))
        {
            PaintTitleBar(
                window, context, frame.Inset(1) with { Height = thickness + Metrics.Current.CaptionHeight - 1 });
        }
    }

    private static void PaintTitleBar(Window window, DeviceContext context, Rectangle bar)
    {
        var (gap, iconSize) = (Display.Scale(TitleIndent), Metrics.Current.SmallIcon);
        var title = bar.Inset(new Padding(gap, 0, 0, 0));
        foreach (var (kind, isEnabled) in Buttons(window))
        {
            var width = Display.Scale(window.Has(WS_EX_TOOLWINDOW) ? ToolButtonWidth : ButtonWidth);
            title.Width -= width;
            var button = title with { X = title.Right, Width = width };
            CaptionGlyphs.Draw(context, Place(button), kind, isEnabled ? Palette.ControlText : Theme.Faded);
        }

        if (window.Has(WS_SYSMENU) && !window.Has(WS_EX_TOOLWINDOW)
            && Icons.Find(window.SmallIcon) is { } icon)
        {
            context.Picture(icon, Place((title with { Width = iconSize }).Centered(iconSize, iconSize)));
            title = title.Inset(new Padding(iconSize + Display.Scale(IconGap), 0, 0, 0));
        }

        var flags = GdiText.PlainLine | DT_END_ELLIPSIS
            | (window.IsMirrored || window.Has(WS_EX_RIGHT) ? DT_RIGHT : 0)
            | (window.IsMirrored || window.Has(WS_EX_RTLREADING) ? DT_RTLREADING : 0);
        context.DrawText(window.Text, Place(title), Palette.ControlText, flags);

        Rectangle Place(Rectangle part) => window.IsMirrored ? part.Mirrored(window.Bounds.Width) : part;
    }

    /// <summary>The buttons of the title bar, from the corner inwards.</summary>
    private static IEnumerable<(CaptionButton Kind, bool IsEnabled)> Buttons(Window window)
    {
        if (!window.Has(WS_SYSMENU))
        {
            yield break;
        }

        yield return (CaptionButton.Close, true);
        var (canMaximize, canMinimize) = (window.Has(WS_MAXIMIZEBOX), window.Has(WS_MINIMIZEBOX));
        if ((canMaximize || canMinimize) && !window.Has(WS_EX_TOOLWINDOW))
        {
            var isMaximized = window.Has(WS_MAXIMIZE);
            yield return (isMaximized ? CaptionButton.Restore : CaptionButton.Maximize, canMaximize);
            yield return (CaptionButton.Minimize, canMinimize);
        }
        else if (window.Has(WS_EX_CONTEXTHELP))
        {
            yield return (CaptionButton.Help, true);
        }
    }

    private static void PaintClientEdge(Window window, DeviceContext context, Rectangle edge)
    {
        if (window.Native?.FieldMood is { } mood)
        {
            context.Outline(edge, Palette.Window, Metrics.Edge);
            Theme.Field(context, edge, mood, Color.Transparent);
        }
        else
        {
            ClassicParts.Edge(context, edge, BDR_SUNKENOUTER | BDR_SUNKENINNER, BF_RECT);
        }
    }

    private static void PaintScrollBars(Window window, DeviceContext context)
    {
        var (upright, flat) = (window.ScrollBar(isVertical: true), window.ScrollBar(isVertical: false));
        Theme.ScrollTrack(context, upright.Bounds with { Y = flat.Bounds.Y, Height = flat.Bounds.Height });
        foreach (var bar in new[] { upright, flat }.Where(bar => bar.Bounds.HasArea()))
        {
            ScrollBarPainter.Paint(context, bar, window.IsEnabled);
        }
    }
}
