namespace LayoutWeaver.Forms.ImageLists;

/// <summary>How to draw a picture of an image list. The default draws it as it is.</summary>
internal readonly record struct ImageStyle
{
    private const int OverlayShift = 8;
    private const float Half = 0.5f, Quarter = 0.25f;

    /// <summary>The colour that is mixed into the picture. Its alpha is its share.</summary>
    public Color Tint { get; init; }

    /// <summary>From 0, which is opaque, to 1.</summary>
    public float Transparency { get; init; }

    public bool IsGray { get; init; }

    /// <summary>The number of the overlay, from 1, or 0 for none.</summary>
    public int Overlay { get; init; }

    /// <summary>Reads the ILD_ flags. Without a colour to blend with, the picture blends with what is behind.</summary>
    public static ImageStyle From(ImageListDrawing flags, Color? blend)
    {
        var share = flags.HasFlag(ILD_BLEND50) ? Half : flags.HasFlag(ILD_BLEND25) ? Quarter : 0;
        return new ImageStyle
        {
            Tint = flags.HasFlag(ILD_MASK) ? Color.Black
                : blend is { } color ? Color.FromArgb((int)(share * byte.MaxValue), color)
                : default,
            Transparency = blend is null ? share : 0,
            Overlay = (int)(flags & ILD_OVERLAYMASK) >> OverlayShift,
        };
    }
}
