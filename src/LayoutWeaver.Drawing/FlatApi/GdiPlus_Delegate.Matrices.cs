using System.Numerics;
using LayoutWeaver.Drawing.Geometry;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    public static Status GdipCreateMatrix(nint* matrix) => GdipCreateMatrix2(1, 0, 0, 1, 0, 0, matrix);

    public static Status GdipCreateMatrix2(
        float m11, float m12, float m21, float m22, float dx, float dy, nint* matrix) =>
        Run(() => *matrix = Matrices.Add(new(new Matrix3x2(m11, m12, m21, m22, dx, dy))));

    public static Status GdipCreateMatrix3(RectangleF* from, PointF* to, nint* matrix) =>
        Run(() => *matrix = Matrices.Add(MappingOf(*from, Items(to, 3))));

    public static Status GdipCreateMatrix3I(Rectangle* from, Point* to, nint* matrix) =>
        Run(() => *matrix = Matrices.Add(MappingOf(*from, Floats(to, 3))));

    public static Status GdipCloneMatrix(nint matrix, nint* clone) =>
        Run(() => *clone = Matrices.Add(new(Matrices[matrix].Value)));

    public static Status GdipDeleteMatrix(nint matrix) => Run(() => Matrices.Delete(matrix));

    public static Status GdipGetMatrixElements(nint matrix, Matrix3x2* elements) =>
        Run(() => *elements = Matrices[matrix].Value);

    public static Status GdipSetMatrixElements(
        nint matrix, float m11, float m12, float m21, float m22, float dx, float dy) =>
        Run(() => Matrices[matrix].Value = new Matrix3x2(m11, m12, m21, m22, dx, dy));

    public static Status GdipMultiplyMatrix(nint matrix, nint other, MatrixOrder order) =>
        Run(() => Matrices[matrix].Value.Combine(Matrices[other].Value, order));

    public static Status GdipTranslateMatrix(nint matrix, float x, float y, MatrixOrder order) =>
        Run(() => Matrices[matrix].Value.Combine(Matrix3x2.CreateTranslation(x, y), order));

    public static Status GdipScaleMatrix(nint matrix, float x, float y, MatrixOrder order) =>
        Run(() => Matrices[matrix].Value.Combine(Matrix3x2.CreateScale(x, y), order));

    public static Status GdipRotateMatrix(nint matrix, float angle, MatrixOrder order) =>
        Run(() => Matrices[matrix].Value.Combine(Transforms.Rotation(angle), order));

    public static Status GdipShearMatrix(nint matrix, float x, float y, MatrixOrder order) =>
        Run(() => Matrices[matrix].Value.Combine(Transforms.Shear(x, y), order));

    public static Status GdipInvertMatrix(nint matrix) =>
        Run(() => Matrices[matrix].Value = Matrices[matrix].Value.Inverse());

    public static Status GdipTransformMatrixPoints(nint matrix, PointF* points, int count) =>
        Run(() => Matrices[matrix].Value.Map(Items(points, count)));

    public static Status GdipTransformMatrixPointsI(nint matrix, Point* points, int count) =>
        Run(() => Matrices[matrix].Value.Map(Items(points, count)));

    public static Status GdipVectorTransformMatrixPoints(nint matrix, PointF* points, int count) =>
        Run(() => Matrices[matrix].Value.WithoutTranslation().Map(Items(points, count)));

    public static Status GdipVectorTransformMatrixPointsI(nint matrix, Point* points, int count) =>
        Run(() => Matrices[matrix].Value.WithoutTranslation().Map(Items(points, count)));

    public static Status GdipIsMatrixInvertible(nint matrix, int* result) =>
        Run(() => *result = Bool(Matrices[matrix].Value.IsInvertible()));

    public static Status GdipIsMatrixIdentity(nint matrix, int* result) =>
        Run(() => *result = Bool(Matrices[matrix].Value.IsNearlyIdentity()));

    public static Status GdipIsMatrixEqual(nint matrix, nint other, int* result) =>
        Run(() => *result = Bool(Matrices[matrix].Value == Matrices[other].Value));

    private static GpMatrix MappingOf(RectangleF from, ReadOnlySpan<PointF> to)
    {
        Require.That(from.Width != 0 && from.Height != 0, Status.OutOfMemory);
        return new GpMatrix(Transforms.Mapping(from, to));
    }

    /// <summary>For a brush or a pen, no matrix is the identity, and any order but Prepend appends.</summary>
    private static void Multiply(ref Matrix3x2 transform, nint matrix, MatrixOrder order) => transform.Combine(
        MatrixOrIdentity(matrix).Invertible(), order == MatrixOrder.Prepend ? order : MatrixOrder.Append);
}
