using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Rendering;

/// <summary>
/// A Skia canvas on a target. It takes on a state's clip and an operation's matrix only as they change.
/// </summary>
internal sealed class DeviceCanvas : IDisposable
{
    private readonly SKRegion deviceClip;
    private SKRegion visible = new();
    private Rectangle visibleBounds;
    private (Area Clip, Area ContainerClip, float Offset)? appliedClip;
    private Matrix3x2 appliedMatrix = Matrix3x2.Identity;
    private LinearBlending? blending;

    public DeviceCanvas(RenderTarget target)
    {
        (Target, Origin, Skia) = (target, target.Origin, new SKCanvas(target.Pixels));
        deviceClip = new SKRegion(target.Bounds.ToSkia());
        if (target.Clip is { } clip)
        {
            deviceClip.Op(clip, SKRegionOperation.Intersect);
        }
    }

    public RenderTarget Target { get; }

    public Point Origin { get; }

    public SKCanvas Skia { get; }

    public SKPaint Paint { get; } = new();

    /// <summary>The pixels that can be drawn on in this state.</summary>
    public SKRegion Visible(GraphicsState state)
    {
        var clip = (state.Clip, state.ContainerClip, state.CenterOffset);
        if (appliedClip != clip)
        {
            var offset = ((PointF)Origin).ToVector2() + new Vector2(state.CenterOffset - PixelGrid.CenterOffset);
            var pixels = state.WholeClip
                .Rasterize(Matrix3x2.CreateTranslation(offset), deviceClip.Bounds.ToRectangle());
            pixels.Op(deviceClip, SKRegionOperation.Intersect);
            visible.Dispose();
            (visible, visibleBounds, appliedClip) = (pixels, pixels.Bounds.ToRectangle(), clip);

            Skia.RestoreToCount(1);
            Skia.Save();
            Skia.ClipRegion(visible);
            appliedMatrix = Matrix3x2.Identity;
        }

        return visible;
    }

    public Rectangle VisibleBounds(GraphicsState state)
    {
        Visible(state);
        return visibleBounds;
    }

    public DrawOperation Begin(GraphicsState state, Matrix3x2 canvasToPixels, RectangleF bounds, bool antialias)
    {
        var area = Rectangle.Intersect(RectangleF.Inflate(bounds, 2, 2).RoundedOut(), VisibleBounds(state));
        Target.BeginDraw(area);
        SetMatrix(canvasToPixels);
        Paint.Reset();
        Paint.IsAntialias = antialias;
        var copies = state.Compositing == CompositingMode.SourceCopy;
        if (copies)
        {
            Paint.BlendMode = SKBlendMode.Src;
        }

        return new DrawOperation(this, area, copies);
    }

    /// <summary>A Graphics can outlive its bitmap, and then has nothing to blend with.</summary>
    public void BlendLight(Rectangle area) =>
        blending = area.HasArea() && Target.Pixels.Handle != 0 ? new(Target.Pixels.AsBuffer(), area) : null;

    public void End(Rectangle area, bool copiedAlpha)
    {
        blending?.Dispose();
        blending = null;
        if (copiedAlpha && Target.IsOpaque)
        {
            SetMatrix(Matrix3x2.Identity);
            Paint.Reset();
            Paint.BlendMode = SKBlendMode.DstOver;
            Skia.DrawRect(area.ToSkia(), Paint);
        }

        Target.EndDraw(area);
    }

    public void Dispose()
    {
        Paint.Dispose();
        Skia.Dispose();
        visible.Dispose();
        deviceClip.Dispose();
    }

    private void SetMatrix(Matrix3x2 matrix)
    {
        if (appliedMatrix != matrix)
        {
            appliedMatrix = matrix;
            Skia.SetMatrix(matrix.ToSkia());
        }
    }
}
