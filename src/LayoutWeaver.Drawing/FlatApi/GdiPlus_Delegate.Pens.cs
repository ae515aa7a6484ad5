using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Pens;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    // System.Drawing gives every pen its width in world units.
    public static Status GdipCreatePen1(uint color, float width, Unit unit, nint* pen) => Run(() =>
    {
        Require.That(unit == Unit.World, Status.NotImplemented);
        *pen = Pens.Add(new GpPen(new GpSolidBrush(color), width));
    });

    public static Status GdipCreatePen2(nint brush, float width, Unit unit, nint* pen) => Run(() =>
    {
        Require.That(unit == Unit.World, Status.NotImplemented);
        *pen = Pens.Add(new GpPen(Brushes[brush].Clone(), width));
    });

    public static Status GdipClonePen(nint pen, nint* clone) => Run(() => *clone = Pens.Add(Pens[pen].Clone()));

    public static Status GdipDeletePen(nint pen) => Run(() => Pens.Delete(pen));

    public static Status GdipGetPenWidth(nint pen, float* width) => Run(() => *width = Pens[pen].Width);

    public static Status GdipSetPenWidth(nint pen, float width) => Run(() => Pens[pen].Width = width);

    public static Status GdipGetPenColor(nint pen, uint* color) => Run(() =>
        *color = (Pens[pen].Brush as GpSolidBrush)?.Color ?? throw new StatusException(Status.InvalidParameter));

    public static Status GdipSetPenColor(nint pen, uint color) => Run(() => Pens[pen].Brush = new GpSolidBrush(color));

    public static Status GdipGetPenBrushFill(nint pen, nint* brush) =>
        Run(() => *brush = Brushes.Add(Pens[pen].Brush.Clone()));

    public static Status GdipSetPenBrushFill(nint pen, nint brush) =>
        Run(() => Pens[pen].Brush = Brushes[brush].Clone());

    public static Status GdipGetPenFillType(nint pen, BrushType* type) => Run(() => *type = Pens[pen].Brush.Type);

    public static Status GdipGetPenMode(nint pen, PenAlignment* alignment) =>
        Run(() => *alignment = Pens[pen].Alignment);

    public static Status GdipSetPenMode(nint pen, PenAlignment alignment) => Run(() => Pens[pen].Alignment = alignment);

    public static Status GdipGetPenLineJoin(nint pen, LineJoin* join) => Run(() => *join = Pens[pen].Join);

    public static Status GdipSetPenLineJoin(nint pen, LineJoin join) => Run(() => Pens[pen].Join = join);

    public static Status GdipGetPenMiterLimit(nint pen, float* limit) => Run(() => *limit = Pens[pen].MiterLimit);

    public static Status GdipSetPenMiterLimit(nint pen, float limit) => Run(() => Pens[pen].MiterLimit = limit);

    public static Status GdipGetPenDashStyle(nint pen, DashStyle* style) => Run(() => *style = Pens[pen].DashStyle);

    public static Status GdipSetPenDashStyle(nint pen, DashStyle style) => Run(() => Pens[pen].DashStyle = style);

    public static Status GdipGetPenDashOffset(nint pen, float* offset) => Run(() => *offset = Pens[pen].DashOffset);

    public static Status GdipSetPenDashOffset(nint pen, float offset) => Run(() => Pens[pen].DashOffset = offset);

    public static Status GdipGetPenDashCount(nint pen, int* count) => Run(() => *count = Pens[pen].Dashes.Length);

    public static Status GdipGetPenDashArray(nint pen, float* dashes, int count) =>
        Run(() => CopyOut(Pens[pen].Dashes, dashes, count));

    public static Status GdipSetPenDashArray(nint pen, float* dashes, int count) =>
        Run(() => Pens[pen].SetDashes([.. Items(dashes, count)]));

    public static Status GdipGetPenCompoundCount(nint pen, int* count) => Run(() => *count = Pens[pen].Compound.Length);

    public static Status GdipGetPenCompoundArray(nint pen, float* edges, int count) =>
        Run(() => Require.That(Pens[pen].Compound.AsSpan().TryCopyTo(new Span<float>(edges, count))));

    public static Status GdipSetPenCompoundArray(nint pen, float* edges, int count) =>
        Run(() => Pens[pen].SetCompound([.. Items(edges, count)]));

    public static Status GdipGetPenTransform(nint pen, nint matrix) =>
        Run(() => Matrices[matrix].Value = Pens[pen].Transform);

    public static Status GdipSetPenTransform(nint pen, nint matrix) =>
        Run(() => Pens[pen].Transform = Matrices[matrix].Value.Invertible());

    public static Status GdipResetPenTransform(nint pen) => Run(() => Pens[pen].Transform = Matrix3x2.Identity);

    public static Status GdipMultiplyPenTransform(nint pen, nint matrix, MatrixOrder order) =>
        Run(() => Multiply(ref Pens[pen].Transform, matrix, order));

    public static Status GdipTranslatePenTransform(nint pen, float x, float y, MatrixOrder order) =>
        Run(() => Pens[pen].Transform.Combine(Matrix3x2.CreateTranslation(x, y), order));

    public static Status GdipScalePenTransform(nint pen, float x, float y, MatrixOrder order) =>
        Run(() => Pens[pen].Transform.Combine(Matrix3x2.CreateScale(x, y), order));

    public static Status GdipRotatePenTransform(nint pen, float angle, MatrixOrder order) =>
        Run(() => Pens[pen].Transform.Combine(Transforms.Rotation(angle), order));
}
