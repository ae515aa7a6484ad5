using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Rendering;

/// <summary>A Graphics: the state that operations draw with, and the canvas that they draw on.</summary>
internal sealed class GpGraphics(RenderTarget target, bool ownsTarget = true) : IDisposable
{
    private readonly List<(int Id, GraphicsState State)> saved = [];
    private int lastSavedId;

    public RenderTarget Target { get; } = target;

    public DeviceCanvas Canvas { get; } = new(target);

    public GraphicsState State { get; set; } = new();

    /// <summary>What is lent out between GetHdc and ReleaseHdc, when every other call fails with ObjectBusy.</summary>
    public IDisposable? Loan { get; set; }

    public float DpiX { get; } = target.DpiX;

    public float DpiY { get; } = target.DpiY;

    /// <summary>The world, page and container transforms together.</summary>
    public Matrix3x2 WorldToDevice => State.World * PageToDevice;

    /// <summary>As <see cref="WorldToDevice"/>, and on to the pixels of the target.</summary>
    public Matrix3x2 WorldToPixels => WorldToDevice.Shifted(Canvas.Origin.X, Canvas.Origin.Y);

    /// <summary>The clip in world coordinates.</summary>
    public Area Clip => State.Clip.Transformed(WorldToDevice.Inverse());

    /// <summary>The bounds, in world coordinates, of the pixels that can be drawn on.</summary>
    public RectangleF VisibleBounds => Canvas.Visible(State) is { IsEmpty: false } visible
        ? WorldToPixels.Inverse().MapBounds(visible.Bounds.ToRectangle())
        : RectangleF.Empty;

    /// <summary>The size of the page unit in pixels, without the page scale.</summary>
    public Vector2 PageUnitSize => new(
        State.PageUnit.InPixels(DpiX, Target.IsPrinter), State.PageUnit.InPixels(DpiY, Target.IsPrinter));

    private Matrix3x2 PageToDevice =>
        Matrix3x2.CreateScale(PageUnitSize * (State.PageUnit == Unit.Display ? 1 : State.PageScale))
        * State.ContainerToDevice;

    public Matrix3x2 UnitToPixels(Unit unit) => Matrix3x2.CreateScale(unit.InPixels(DpiX), unit.InPixels(DpiY));

    public void CombineWorld(Matrix3x2 matrix, MatrixOrder order)
    {
        var world = State.World;
        world.Combine(matrix, order);
        State.World = world;
    }

    public Matrix3x2 Between(CoordinateSpace from, CoordinateSpace to) =>
        Require.Defined(from) == to ? Matrix3x2.Identity : ToDevice(from) * ToDevice(Require.Defined(to)).Inverse();

    public void CombineClip(Area world, CombineMode mode) =>
        State.Clip = State.Clip.Combine(world.Transformed(WorldToDevice), mode);

    public void TranslateClip(Vector2 offset) => State.Clip =
        State.Clip.Transformed(Matrix3x2.CreateTranslation(Vector2.TransformNormal(offset, WorldToDevice)));

    public bool IsVisible(PointF point)
    {
        var pixel = WorldToPixels.Map(point);
        return Canvas.Visible(State).Contains(Rectangles.Round(pixel.X), Rectangles.Round(pixel.Y));
    }

    public bool IsVisible(RectangleF rectangle) =>
        Canvas.Visible(State).Intersects(WorldToPixels.MapBounds(rectangle).RoundedOut().ToSkia());

    public int Save()
    {
        saved.Add((++lastSavedId, State with { }));
        return lastSavedId;
    }

    /// <summary>Starts afresh, within the present transform and clip.</summary>
    public int BeginContainer()
    {
        var id = Save();
        State = new GraphicsState
        {
            ContainerToDevice = WorldToDevice,
            ContainerClip = State.WholeClip,
            RenderingOrigin = State.RenderingOrigin,
        };
        return id;
    }

    /// <summary>Starts a container whose rectangle <paramref name="from"/> lies at <paramref name="to"/>.</summary>
    public int BeginContainer(RectangleF to, RectangleF from, Unit unit)
    {
        Require.That(unit is >= Unit.Pixel and <= Unit.Millimeter);
        var mapping = (UnitToPixels(unit).Inverse() * Transforms.Mapping(from, to)).Invertible();
        var id = BeginContainer();
        State = State with { ContainerToDevice = mapping * State.ContainerToDevice };
        return id;
    }

    /// <summary>Also discards whatever was saved later. A state that is gone is ignored.</summary>
    public void Restore(int id)
    {
        if (saved.FindLastIndex(entry => entry.Id == id) is >= 0 and var index)
        {
            State = saved[index].State;
            saved.RemoveRange(index, saved.Count - index);
        }
    }

    /// <summary>Starts an operation that stays within <paramref name="bounds"/>, in the target's pixels.</summary>
    public DrawOperation Begin(
        Matrix3x2 canvasToPixels, RectangleF bounds, GpBrush? brush, bool antialias, bool fillsBounds = false)
    {
        var operation = Canvas.Begin(State, canvasToPixels, bounds, antialias);
        if (brush is GpSolidBrush solid)
        {
            operation.Paint.Color = solid.Color;
        }
        else if (brush is not null)
        {
            // Nothing is drawn through a matrix that has no inverse, so any shader will do then.
            Matrix3x2.Invert(canvasToPixels, out var pixelsToCanvas);
            operation.UseShader(brush.CreateShader(new BrushContext(
                WorldToPixels,
                pixelsToCanvas,
                State.CenterOffset,
                operation.Area,
                fillsBounds,
                State.RenderingOrigin + (Size)Canvas.Origin,
                State.Filter)));
        }

        if (State.BlendsLight && brush is { IsTranslucent: true })
        {
            operation.BlendLight();
        }

        return operation;
    }

    /// <summary>
    /// Lets <paramref name="draw"/> paint glyphs in world coordinates, with the clip in force and the paint filling
    /// with the brush. It may save, clip and restore the canvas, and must leave the paint as it is.
    /// </summary>
    public void DrawGlyphs(GpBrush brush, Action<SKCanvas, SKPaint> draw, RectangleF? bounds = null)
    {
        if (Target is VectorTarget vector)
        {
            vector.Paint(this, brush, bounds ?? VisibleBounds, draw);
            return;
        }

        var toPixels = WorldToPixels;
        var pixels = bounds is { } world ? toPixels.MapBounds(world) : Rectangles.Infinite;
        using var operation = Begin(toPixels, pixels, brush, antialias: true);
        draw(operation.Canvas, operation.Paint);
    }

    public void Dispose()
    {
        Loan?.Dispose();
        Canvas.Dispose();
        if (ownsTarget)
        {
            Target.Release();
        }
    }

    private Matrix3x2 ToDevice(CoordinateSpace space) => space switch
    {
        CoordinateSpace.World => WorldToDevice,
        CoordinateSpace.Page => PageToDevice,
        _ => Matrix3x2.Identity,
    };
}
