using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>How a layered window is to be blended.</summary>
internal sealed record Layer(ColorRef Key, byte Opacity, LayerFlags Flags)
{
    /// <summary>What UpdateLayeredWindow gave, with its alpha. The window then paints nothing itself.</summary>
    public GdiBitmap? Picture { get; init; }
}
