using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Desktop;

/// <summary>The room that a window's styles put around its client area.</summary>
internal static class Frames
{
    /// <summary>The thickness of the frame on every side, without the caption and the sunken edge.</summary>
    public static int Frame(this Metrics metrics, WindowStyles style, ExtendedStyles extended)
    {
        var isModal = extended.HasFlag(WS_EX_DLGMODALFRAME);
        var isRaised = isModal || (style & (WS_DLGFRAME | WS_THICKFRAME)) != 0;
        var isPadded = style.HasFlag(WS_THICKFRAME) || style.HasFlag(WS_CAPTION);
        var isOutlined = isModal || (style & WS_CAPTION) != 0;
        var edge = isRaised ? Metrics.Edge : extended.HasFlag(WS_EX_STATICEDGE) ? Metrics.Border : 0;
        return edge + (isPadded ? metrics.SizingBorder + metrics.PaddedBorder : 0) + (isOutlined ? Metrics.Border : 0);
    }

    /// <summary>What lies between a window's bounds and its client area, scroll bars aside.</summary>
    public static Padding NonClient(this Metrics metrics, WindowStyles style, ExtendedStyles extended)
    {
        var side = metrics.Frame(style, extended) + (extended.HasFlag(WS_EX_CLIENTEDGE) ? Metrics.Edge : 0);
        return new Padding(side, side + (style.HasFlag(WS_CAPTION) ? metrics.CaptionHeight : 0), side, side);
    }
}
