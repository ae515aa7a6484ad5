using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Pens;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

internal sealed partial class GdiDevice
{
    /// <summary>The last of GDI's hatches, which GDI+ numbers alike. The styles after it are plain colours.</summary>
    private const int HS_DIAGCROSS = 5;

    /// <summary>In pixels, as the transform may change while it is built.</summary>
    private GpPath path = new();
    private bool isInPath;

    public void BeginPath() => (path, isInPath) = (new GpPath(), true);

    public void EndPath() => isInPath = false;

    public void CloseFigure() => path.CloseFigure();

    /// <summary>Gives up the path, in logical coordinates.</summary>
    public GpPath TakePath()
    {
        var taken = path.Transformed(State.LogicalToPixels.Inverse());
        (path, isInPath, taken.FillMode) = (new GpPath(), false, State.FillMode);
        return taken;
    }

    public void WidenPath()
    {
        using var pen = CreatePen();
        path = Widener.Widen(TakePath(), pen, State.LogicalToPixels).Transformed(State.LogicalToPixels);
    }

    public void MoveTo(PointF point)
    {
        State.Position = point;
        if (isInPath)
        {
            path.StartFigure();
        }
    }

    /// <summary>Goes on from the current position, with lines or with curves.</summary>
    public void Continue(ReadOnlySpan<PointF> points, PointType segment)
    {
        Require.That(points.Length > 0 && (segment == PointType.Line || points.Length % 3 == 0));
        PointF[] run = [State.Position, .. points];
        State.Position = run[^1];
        if (isInPath)
        {
            State.LogicalToPixels.Map(run);
            path.AddSegments(run, segment);
        }
        else
        {
            Stroke(new GpPath().AddSegments(run, segment));
        }
    }

    public void ArcTo(GpPath arc)
    {
        Require.That(arc.Count > 0);
        Continue(arc.Points[..1], PointType.Line);
        Continue(arc.Points[1..], PointType.Bezier);
    }

    /// <summary>Fills a shape with the brush and outlines it with the pen, unless a path is being built.</summary>
    public void Draw(GpPath shape)
    {
        shape.CloseAllFigures();
        if (!isInPath)
        {
            shape.FillMode = State.FillMode;
            Fill(shape, State.Brush);
        }

        Stroke(shape);
    }

    public void Stroke(GpPath shape)
    {
        if (isInPath)
        {
            path.AddPath(shape.Transformed(State.LogicalToPixels), connect: false);
            path.StartFigure();
        }
        else if (!State.Pen.IsNull && shape.Count > 1)
        {
            using var pen = CreatePen();
            Begin();
            playback.Stroke(pen, shape);
        }
    }

    public void Fill(GpPath shape, LogicalBrush? brush) => Fill(shape, brush, Mixing.Of(State.Mix));

    public void Fill(GpPath shape, GpBrush brush) => Begin().Fill(brush, shape);

    /// <summary>Paints a border along the inside of a region.</summary>
    public void Frame(GpPath region, LogicalBrush? brush, SizeF thickness)
    {
        var (area, (x, y)) = (Area.Of(region), (thickness.Width, thickness.Height));
        Vector2[] shifts = [new(x, y), new(-x, y), new(x, -y), new(-x, -y)];
        var inner = shifts.Aggregate(area, (common, shift) =>
            common.Combine(area.Transformed(Matrix3x2.CreateTranslation(shift)), CombineMode.Intersect));
        Fill(area.Combine(inner, CombineMode.Exclude).Outline(), brush);
    }

    public void SetPixel(PointF point, uint color)
    {
        var pixel = new GpPath().AddRectangle(new(State.LogicalToPixels.Map(point), new SizeF(1, 1)));
        Fill(pixel.Transformed(State.LogicalToPixels.Inverse()), LogicalBrush.Solid(color));
    }

    /// <summary>The arc of an ellipse between the rays to two points. Its direction is as seen on the device.</summary>
    public GpPath Arc(RectangleF ellipse, PointF from, PointF to, bool isPie = false)
    {
        ellipse = ellipse.Normalized();
        var (start, end) = (AngleOf(from), AngleOf(to));
        var isClockwise = State.ArcsAreClockwise == State.LogicalToPixels.GetDeterminant() > 0;
        var turn = (((isClockwise ? end - start : start - end) % 360) + 360) % 360;
        var sweep = (turn == 0 ? 360 : turn) * (isClockwise ? 1 : -1);
        return isPie ? new GpPath().AddPie(ellipse, start, sweep) : new GpPath().AddArc(ellipse, start, sweep);

        float AngleOf(PointF point) =>
            float.RadiansToDegrees(MathF.Atan2(point.Y - ellipse.Center().Y, point.X - ellipse.Center().X));
    }

    private void Fill(GpPath shape, LogicalBrush? brush, Mixing mixing)
    {
        if (brush is { Style: not BrushStyle.BS_NULL })
        {
            using var paint = CreateBrush(brush, mixing, ColorAdjustType.Brush);
            Fill(shape, paint);
        }
    }

    private GpPen CreatePen()
    {
        var brush = CreateBrush(State.Pen.Brush, Mixing.Of(State.Mix), ColorAdjustType.Pen);
        var pen = new GpPen(brush, State.Pen.Width) { MiterLimit = State.MiterLimit };
        State.Pen.Configure(pen);
        return pen;
    }

    private GpBrush CreateBrush(LogicalBrush brush, Mixing mixing, ColorAdjustType use)
    {
        if (mixing.Inverts(brush.Pattern is null ? State.ColorOf(brush.Color) : uint.MaxValue))
        {
            playback.Report("a raster operation that inverts");
            return new GpSolidBrush(0);
        }

        if (brush.Pattern is not null)
        {
            // A pattern is made of the target's pixels whatever the transform, or of a screen's on paper.
            var scale = Graphics.Target.IsPrinter ? Graphics.DpiX / Units.DefaultDpi : 1;
            var toLogical = Matrix3x2.CreateScale(scale) * LogicalToTarget.Inverse();
            using var pattern = playback.Spend(brush.Pattern());
            return new GpTextureBrush(Recolor(pattern, Ink)) { Transform = toLogical };
        }

        var color = Ink(State.ColorOf(brush.Color));
        var background = State.BackMode == BackgroundMode.OPAQUE ? Ink(State.ColorOf(State.BackColor)) : 0;
        return brush is { Style: BrushStyle.BS_HATCHED, Hatch: <= HS_DIAGCROSS }
            ? new GpHatchBrush(brush.Hatch, color, background)
            : new GpSolidBrush(brush.Style == BrushStyle.BS_NULL ? 0 : color);

        uint Ink(uint plain) => playback.Recolor(Unmask(mixing, mixing.Resolve(plain)), use);
    }
}
