using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Brushes;

/// <summary>A gradient from a boundary, at position 0, to a point within it, at position 1.</summary>
internal sealed class GpPathGradientBrush : GpGradientBrush
{
    private const uint White = 0xFFFFFFFF;
    private const float LargestTile = 1024;

    private readonly GpPath boundary;

    public GpPathGradientBrush(GpPath path)
    {
        Require.That(path.Count >= 2 && !path.Bounds.IsEmpty, Status.OutOfMemory);
        boundary = path.Clone();
        Rectangle = path.Bounds;
        WrapMode = WrapMode.Clamp;

        var tolerance = Math.Max(Rectangle.Width, Rectangle.Height) / 1000;
        var corners = path.Polylines(tolerance).SelectMany(line => line.Points).ToList();
        Center = new PointF(corners.Aggregate(Vector2.Add) / corners.Count);
    }

    public override BrushType Type => BrushType.PathGradient;

    public override RectangleF Rectangle { get; }

    public GpPath Boundary => boundary;

    public int PointCount => boundary.Count;

    public PointF Center { get; set; }

    public uint CenterColor { get; set; } = White;

    /// <summary>The size of the inner shape that has the centre's colour, relative to the boundary.</summary>
    public Vector2 FocusScales { get; set; }

    /// <summary>One colour for the whole boundary, or one for each of its points.</summary>
    public uint[] SurroundColors
    {
        get;
        set
        {
            Require.That(value.Length > 0 && value.Length <= PointCount);
            field = value.All(color => color == value[0])
                ? [value[0]]
                : [.. value, .. Enumerable.Repeat(value[^1], PointCount - value.Length)];
        }
    } = [White];

    public override SKShader CreateShader(in BrushContext context)
    {
        // One tile is painted pixel for pixel. Several repeat a picture, which is of limited size.
        var toPixels = Transform * context.WorldToSamples.Shifted(PixelGrid.TieBreak, PixelGrid.TieBreak);
        var showsOneTile = WrapMode == WrapMode.Clamp
            || (toPixels.IsInvertible()
                && Rectangle.Contains(toPixels.Inverse().MapBounds(RectangleF.Inflate(context.Bounds, -3, -3))));
        Matrix3x2 toTile;
        Size size;
        if (showsOneTile)
        {
            var area = RectangleF.Inflate(toPixels.MapBounds(Rectangle), 1, 1).RoundedOut();
            area.Intersect(context.Bounds);
            (toTile, size) = (toPixels.Shifted(-area.X, -area.Y), area.Size);
        }
        else
        {
            toPixels = Transform * context.WorldToPixels;
            var extent = Vector2.Min(toPixels.Scales() * Rectangle.Size.ToVector2(), new Vector2(LargestTile));
            size = Size.Ceiling(new SizeF(extent));
            toTile = Transforms.Mapping(Rectangle, new RectangleF(default, size));
        }

        if (size.Width <= 0 || size.Height <= 0 || !toTile.IsInvertible())
        {
            return SKShader.CreateColor(SKColors.Transparent);
        }

        using var tile = Surfaces.Create(size.Width, size.Height);
        Paint(tile, toTile);
        tile.SetImmutable();
        using var image = SKImage.FromBitmap(tile);
        if (!showsOneTile)
        {
            return Tile(image, context.Filter, context.ShaderMatrix(toTile.Inverse() * toPixels));
        }

        // The picture has a clear margin, and Skia is far faster at repeating an edge than at leaving nothing.
        var corner = toPixels.Translation - toTile.Translation;
        var placement = Matrix3x2.CreateTranslation(MathF.Round(corner.X), MathF.Round(corner.Y));
        return image.ToShader(SKShaderTileMode.Clamp, SKShaderTileMode.Clamp, context.ShaderMatrix(placement));
    }

    private void Paint(SKBitmap tile, Matrix3x2 toTile)
    {
        var isPlain = Presets.Count > 0 || SurroundColors.Length == 1;
        var painter = isPlain
            ? new WedgePainter(tile, ColorAt)
            : new WedgePainter(tile, BlendAt, CenterColor);
        var center = Center.ToVector2();
        var flat = boundary.Flattened(Flattening.Exact / toTile.LargestScale());
        foreach (var figure in flat.Figures())
        {
            for (var i = figure.First; i <= figure.Last; i++)
            {
                painter.Paint(Spoke(i), Spoke(i == figure.Last ? figure.First : i + 1), toTile.Map(Center).ToVector2());
            }
        }

        WedgePainter.Spoke Spoke(int index)
        {
            var outer = flat.Points[index].ToVector2();
            return new WedgePainter.Spoke(
                Vector2.Transform(outer, toTile),
                Vector2.Transform(center + ((outer - center) * FocusScales), toTile),
                SurroundColors[(int)((long)index * SurroundColors.Length / flat.Count)]);
        }
    }

    private uint ColorAt(float position)
    {
        var (from, to, share) = ColorsAround(position, SurroundColors[0], CenterColor);
        return Argb.Mix(from, to, share);
    }
}
