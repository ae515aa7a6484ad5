using LayoutWeaver.Drawing.Gdi;
using SkiaSharp;

namespace LayoutWeaver.Forms.Themes;

/// <summary>A small symbol: points in a unit square, stroked with a share of its side or, with none, filled.</summary>
internal sealed record Glyph(float Stroke, params SKPoint[] Points)
{
    public static Glyph Check { get; } = new(0.1f, new(0.19f, 0.5f), new(0.4f, 0.72f), new(0.82f, 0.27f));

    public static Glyph BoldCheck { get; } = Check with { Stroke = 0.16f };

    public static Glyph Chevron { get; } = new(0.07f, new(0.25f, 0.38f), new(0.5f, 0.63f), new(0.75f, 0.38f));

    public static Glyph BoldChevron { get; } = new(0.11f, new(0.3f, 0.4f), new(0.5f, 0.6f), new(0.7f, 0.4f));

    public static Glyph Triangle { get; } = new(0, new(0.2f, 0.35f), new(0.8f, 0.35f), new(0.5f, 0.68f));

    /// <summary>The same symbol pointing another way. Each is defined pointing down.</summary>
    public Glyph Pointing(ArrowDirection direction) => this with
    {
        Points = Array.ConvertAll(Points, point => direction switch
        {
            ArrowDirection.Up => new SKPoint(point.X, 1 - point.Y),
            ArrowDirection.Right => new SKPoint(point.Y, point.X),
            ArrowDirection.Left => new SKPoint(1 - point.Y, point.X),
            _ => point,
        }),
    };

    /// <summary>Draws the symbol in the largest square that fits in the middle of a box.</summary>
    public void Draw(DeviceContext context, Rectangle box, Color color, bool isSmooth = true)
    {
        var side = Math.Min(box.Width, box.Height);
        var square = box.Centered(side, side);
        var points = Array.ConvertAll(
            Points, point => new SKPoint(square.X + (point.X * side), square.Y + (point.Y * side)));
        context.Figure(points, color, Stroke * side, isSmooth);
    }
}
