using System.Numerics;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Geometry;

internal static class Transforms
{
    public static Matrix3x2 Rotation(float degrees) => Matrix3x2.CreateRotation(float.DegreesToRadians(degrees % 360));

    public static Matrix3x2 Shear(float x, float y) => new(1, y, x, 1, 0, 0);

    /// <summary>Maps a rectangle to the parallelogram with these top-left, top-right and bottom-left corners.</summary>
    public static Matrix3x2 Mapping(RectangleF from, ReadOnlySpan<PointF> to)
    {
        Require.That(from.Width != 0 && from.Height != 0);
        var origin = to[0].ToVector2();
        var across = (to[1].ToVector2() - origin) / from.Width;
        var down = (to[2].ToVector2() - origin) / from.Height;
        var offset = origin - (across * from.X) - (down * from.Y);
        return new Matrix3x2(across.X, across.Y, down.X, down.Y, offset.X, offset.Y);
    }

    public static Matrix3x2 Mapping(RectangleF from, RectangleF to) =>
        Mapping(from, [to.Location, new(to.Right, to.Top), new(to.Left, to.Bottom)]);

    public static void Combine(this ref Matrix3x2 matrix, Matrix3x2 other, MatrixOrder order) =>
        matrix = Require.Defined(order) == MatrixOrder.Prepend ? other * matrix : matrix * other;

    public static bool IsInvertible(this Matrix3x2 m) =>
        Matrix3x2.Invert(m, out var inverse) && float.IsFinite(m.GetDeterminant() + inverse.M31 + inverse.M32);

    /// <summary>Allows for the rounding errors that a transform and its inverse leave.</summary>
    public static bool IsNearlyIdentity(this Matrix3x2 m) =>
        new[] { m.M11 - 1, m.M12, m.M21, m.M22 - 1, m.M31, m.M32 }.All(error => Math.Abs(error) < 5e-4f);

    /// <summary>Passes the matrix on, or fails if it is singular.</summary>
    public static Matrix3x2 Invertible(this Matrix3x2 matrix)
    {
        Require.That(matrix.IsInvertible());
        return matrix;
    }

    public static Matrix3x2 Inverse(this Matrix3x2 matrix)
    {
        Matrix3x2.Invert(matrix.Invertible(), out var inverse);
        return inverse;
    }

    public static Matrix3x2 WithoutTranslation(this Matrix3x2 m) => new(m.M11, m.M12, m.M21, m.M22, 0, 0);

    public static Matrix3x2 Shifted(this Matrix3x2 m, float x, float y) =>
        new(m.M11, m.M12, m.M21, m.M22, m.M31 + x, m.M32 + y);

    /// <summary>Whether upright rectangles stay upright.</summary>
    public static bool KeepsAxes(this Matrix3x2 m) => (m.M12 == 0 && m.M21 == 0) || (m.M11 == 0 && m.M22 == 0);

    /// <summary>The lengths of the two unit vectors after the transform.</summary>
    public static Vector2 Scales(this Matrix3x2 m) => new(float.Hypot(m.M11, m.M12), float.Hypot(m.M21, m.M22));

    public static float LargestScale(this Matrix3x2 matrix)
    {
        var scales = matrix.Scales();
        return Math.Max(scales.X, scales.Y);
    }

    public static PointF Map(this Matrix3x2 matrix, PointF point) => new(Vector2.Transform(point.ToVector2(), matrix));

    public static void Map(this Matrix3x2 matrix, Span<PointF> points)
    {
        foreach (ref var point in points)
        {
            point = matrix.Map(point);
        }
    }

    public static void Map(this Matrix3x2 matrix, Span<Point> points)
    {
        foreach (ref var point in points)
        {
            var mapped = matrix.Map(point);
            point = new Point(Rectangles.Round(mapped.X), Rectangles.Round(mapped.Y));
        }
    }

    /// <summary>The upright rectangle around the transformed one.</summary>
    public static RectangleF MapBounds(this Matrix3x2 matrix, RectangleF r)
    {
        if (matrix.IsIdentity)
        {
            return r.Normalized();
        }

        Span<PointF> corners = [r.Location, new(r.Right, r.Top), new(r.Right, r.Bottom), new(r.Left, r.Bottom)];
        matrix.Map(corners);
        return Rectangles.Around(corners);
    }

    public static SKMatrix ToSkia(this Matrix3x2 m) => new(m.M11, m.M21, m.M31, m.M12, m.M22, m.M32, 0, 0, 1);
}
