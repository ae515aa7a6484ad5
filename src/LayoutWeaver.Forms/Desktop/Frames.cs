using LayoutWeaver.Drawing.Desktop;

namespace LayoutWeaver.Forms.Desktop;

/// <summary>The room that a window's styles put around its client area.</summary>
internal static class Frames
{
    /// <summary>The thickness of the frame on every side, without the caption and the sunken edge.</summary>
    public static int Frame(this Metrics metrics, WindowStyles style, ExtendedStyles extended)
    {
        var isModal = extended.HasFlag(ExtendedStyles.ModalFrame);
        var isRaised = isModal || (style & (WindowStyles.DialogFrame | WindowStyles.SizingFrame)) != 0;
        var isPadded = style.HasFlag(WindowStyles.SizingFrame) || style.HasFlag(WindowStyles.Caption);
        var isOutlined = isModal || (style & WindowStyles.Caption) != 0;
        var edge = isRaised ? Metrics.Edge : extended.HasFlag(ExtendedStyles.StaticEdge) ? Metrics.Border : 0;
        return edge + (isPadded ? metrics.SizingBorder + metrics.PaddedBorder : 0) + (isOutlined ? Metrics.Border : 0);
    }

    /// <summary>What lies between a window's bounds and its client area, scroll bars aside.</summary>
    public static Padding NonClient(this Metrics metrics, WindowStyles style, ExtendedStyles extended)
    {
        var side = metrics.Frame(style, extended) + (extended.HasFlag(ExtendedStyles.ClientEdge) ? Metrics.Edge : 0);
        return new Padding(side, side + (style.HasFlag(WindowStyles.Caption) ? metrics.CaptionHeight : 0), side, side);
    }
}
