using System.Numerics;
using System.Runtime.CompilerServices;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Geometry;

/// <summary>
/// The immutable value of a region or a clip. It stays exact geometry, so that it can be scaled and rotated, and
/// becomes pixels only when a device is known.
/// </summary>
internal abstract class Area
{
    /// <summary>Skia gives up on much larger shapes, so those become pixels in blocks.</summary>
    public const int LargestExactSide = 1 << 16;

    private const int CoarseSide = 1 << 11;

    public static Area Infinite { get; } = new Box(Rectangles.Infinite);

    public static Area Empty { get; } = new Box(RectangleF.Empty);

    public static Area Of(RectangleF rectangle) => rectangle.Normalized() switch
    {
        { IsEmpty: true } => Empty,
        var box => box == Rectangles.Infinite ? Infinite : new Box(box),
    };

    /// <summary>A new region keeps a rectangle of negative size as its bounds, and covers nothing.</summary>
    public static Area AsGiven(RectangleF rectangle) => rectangle.IsEmpty ? new Box(rectangle) : Of(rectangle);

    public static Area Of(GpPath path) => path.Count == 0 ? Empty : new Shape(path.Clone());

    public static Area Of(SKRegion pixels)
    {
        if (!pixels.IsComplex)
        {
            return Of(pixels.Bounds.ToRectangle());
        }

        using var boundary = pixels.GetBoundaryPath();
        var path = new GpPath();
        path.AddOutline(boundary);
        return new Shape(path);
    }

    public Area Combine(Area other, CombineMode mode) => Require.Defined(mode) switch
    {
        CombineMode.Replace => other,
        CombineMode.Intersect when this == Infinite || other == Empty => other,
        CombineMode.Intersect when other == Infinite || this == Empty => this,
        CombineMode.Intersect when (this, other) is (Box a, Box b) => Of(RectangleF.Intersect(a.Bounds, b.Bounds)),
        CombineMode.Union when this == Empty || other == Infinite => other,
        CombineMode.Union when other == Empty || this == Infinite => this,
        _ => new Combination(this, other, mode),
    };

    public Area Transformed(Matrix3x2 matrix) =>
        matrix.IsIdentity || this == Infinite || this == Empty ? this : Map(matrix);

    /// <summary>The pixels whose centres lie in the area, once it is transformed.</summary>
    public SKRegion Rasterize(Matrix3x2 toDevice) => Rasterize(toDevice, Rectangles.Infinite);

    public SKRegion Rasterize(Matrix3x2 toDevice, Rectangle within)
    {
        const float Offset = PixelGrid.CenterOffset + PixelGrid.TieBreak;
        return Transformed(toDevice).Cover(Offset, within);
    }

    protected abstract Area Map(Matrix3x2 matrix);

    protected abstract SKRegion Cover(float offset, Rectangle within);

    internal sealed class Box(RectangleF bounds) : Area
    {
        public RectangleF Bounds => bounds;

        protected override Area Map(Matrix3x2 matrix) => bounds.IsEmpty ? Empty
            : matrix.KeepsAxes() ? Of(matrix.MapBounds(bounds))
            : new Shape(new GpPath().AddFrame(bounds).Transformed(matrix));

        protected override SKRegion Cover(float offset, Rectangle within)
        {
            var pixels = this == Infinite
                ? within
                : new RectangleF(bounds.X + offset, bounds.Y + offset, bounds.Width, bounds.Height).Rounded();
            return new SKRegion(Rectangle.Intersect(pixels, within).ToSkia());
        }
    }

    internal sealed class Shape(GpPath path) : Area
    {
        public GpPath Path => path;

        protected override Area Map(Matrix3x2 matrix) => new Shape(path.Transformed(matrix));

        protected override SKRegion Cover(float offset, Rectangle within)
        {
            var shifted = path.Transformed(Matrix3x2.CreateTranslation(offset, offset));
            var bounds = Rectangle.Intersect(shifted.Bounds.RoundedOut(), within);
            var side = Math.Max(bounds.Width, bounds.Height);
            return side <= LargestExactSide ? Scan(shifted, bounds) : ScanInBlocks(shifted, bounds, side / CoarseSide);
        }

        private static SKRegion Scan(GpPath path, Rectangle bounds)
        {
            using var outline = path.Flattened(Flattening.Exact).ToSkia();
            using var limit = new SKRegion(bounds.ToSkia());
            var pixels = new SKRegion();
            pixels.SetPath(outline, limit);
            return pixels;
        }

        private static SKRegion ScanInBlocks(GpPath path, Rectangle bounds, int block)
        {
            var shrink = Matrix3x2.CreateScale(1f / block);
            using var blocks = Scan(path.Transformed(shrink), shrink.MapBounds(bounds).RoundedOut());
            using var iterator = blocks.CreateRectIterator();
            var pixels = new SKRegion();
            while (iterator.Next(out var r))
            {
                pixels.Op(r.Left * block, r.Top * block, r.Right * block, r.Bottom * block, SKRegionOperation.Union);
            }

            pixels.Op(bounds.ToSkia(), SKRegionOperation.Intersect);
            return pixels;
        }
    }

    internal sealed class Combination(Area left, Area right, CombineMode mode) : Area
    {
        public Area Left => left;

        public Area Right => right;

        public CombineMode Mode => mode;

        protected override Area Map(Matrix3x2 matrix)
        {
            var steps = Unwind(out var first);
            return steps.Aggregate(
                first.Transformed(matrix),
                (area, step) => new Combination(area, step.Right.Transformed(matrix), step.Mode));
        }

        protected override SKRegion Cover(float offset, Rectangle within)
        {
            var steps = Unwind(out var first);
            var pixels = first.Cover(offset, within);
            foreach (var step in steps)
            {
                using var operand = step.Right.Cover(offset, within);
                pixels.Op(operand, step.Mode switch
                {
                    CombineMode.Intersect => SKRegionOperation.Intersect,
                    CombineMode.Union => SKRegionOperation.Union,
                    CombineMode.Xor => SKRegionOperation.XOR,
                    CombineMode.Exclude => SKRegionOperation.Difference,
                    _ => SKRegionOperation.ReverseDifference,
                });
            }

            return pixels;
        }

        // A region built from thousands of unions is a chain that deep, so the left side is walked without recursion.
        private Stack<Combination> Unwind(out Area first)
        {
            Require.That(RuntimeHelpers.TryEnsureSufficientExecutionStack(), Status.OutOfMemory);
            var steps = new Stack<Combination>();
            for (first = this; first is Combination step; first = step.Left)
            {
                steps.Push(step);
            }

            return steps;
        }
    }
}
