using SkiaSharp;

namespace LayoutWeaver.Drawing.Imaging;

/// <summary>One category of an ImageAttributes. The steps apply in the order of the properties.</summary>
internal sealed record ColorAdjustment
{
    public bool IsOff { get; init; }

    public Dictionary<uint, uint>? Remap { get; init; }

    /// <summary>Colours whose channels all lie in this range become transparent.</summary>
    public (uint Low, uint High)? ColorKey { get; init; }

    /// <summary>The matrix for colours, and the one for grays, which without one are left alone.</summary>
    public (ColorMatrix Colors, ColorMatrix? Grays)? Matrices { get; init; }

    public float? Gamma { get; init; }

    public float? Threshold { get; init; }

    /// <summary>Shows one ink as gray: cyan, magenta, yellow or black, from 0 to 3.</summary>
    public int? OutputChannel { get; init; }

    /// <summary>How much of an ink prints a colour, from 0 to 1, if a profile says so.</summary>
    public Func<uint, int, float>? InkCoverage { get; init; }

    /// <summary>A last step, for effects.</summary>
    public Func<uint, uint>? Custom { get; init; }

    public bool ChangesNothing => IsOff || this == new ColorAdjustment();

    /// <summary>A new surface with the area's colours adjusted.</summary>
    public SKBitmap Apply(PixelStore pixels, Rectangle area)
    {
        var source = pixels.Readable(area);
        var result = Surfaces.Create(area.Width, area.Height);
        var curve = Curve();
        var words = result.Words();
        for (var y = 0; y < area.Height; y++)
        {
            var row = words.Slice(y * area.Width, area.Width);
            source.Read(area.X, area.Y + y, row);
            Apply(row, curve);
            Argb.Premultiply(row);
        }

        return result;
    }

    public void Apply(Span<uint> colors) => Apply(colors, Curve());

    public static bool IsBetween(uint color, uint low, uint high)
    {
        var (c, l, h) = (Argb.Channels(color), Argb.Channels(low), Argb.Channels(high));
        return c.R >= l.R && c.R <= h.R && c.G >= l.G && c.G <= h.G && c.B >= l.B && c.B <= h.B;
    }

    private uint Ink(uint color, int channel)
    {
        var (a, r, g, b) = Argb.Channels(color);
        var lightest = Math.Max(r, Math.Max(g, b));
        var gray = InkCoverage is not null ? (int)MathF.Round(255 * (1 - InkCoverage(color, channel)))
            : channel == 3 ? lightest
            : 255 - lightest + (channel == 0 ? r : channel == 1 ? g : b);
        return Argb.Of(a, gray, gray, gray);
    }

    private void Apply(Span<uint> colors, byte[]? curve)
    {
        foreach (ref var color in colors)
        {
            if (Remap is not null && Remap.TryGetValue(color, out var replacement))
            {
                color = replacement;
            }

            if (ColorKey is var (low, high) && IsBetween(color, low, high))
            {
                color = 0;
            }

            if (Matrices is var (forColors, forGrays))
            {
                color = ((color & 0xFFFF) == ((color >> 8) & 0xFFFF) ? forGrays : forColors)?.Apply(color) ?? color;
            }

            if (curve is not null)
            {
                var (a, r, g, b) = Argb.Channels(color);
                color = Argb.Of(a, curve[r], curve[g], curve[b]);
            }

            if (OutputChannel is { } channel)
            {
                color = Ink(color, channel);
            }

            color = Custom?.Invoke(color) ?? color;
        }
    }

    private byte[]? Curve() => Gamma is null && Threshold is null
        ? null
        : [.. Enumerable.Range(0, 256)
            .Select(value => MathF.Pow(value / 255f, Gamma ?? 1))
            .Select(level => (byte)(Threshold is null ? MathF.Round(level * 255) : level > Threshold ? 255 : 0))];
}
