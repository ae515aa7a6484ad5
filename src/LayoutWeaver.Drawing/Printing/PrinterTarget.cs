using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Pens;
using LayoutWeaver.Drawing.Rendering;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Printing;

/// <summary>
/// The paper behind a printer's device context. Drawing goes to the page that is open, and otherwise nowhere, which
/// serves for measuring.
/// </summary>
internal sealed class PrinterTarget(DeviceMode mode) : VectorTarget, IDisposable
{
    /// <summary>How finely path gradients are painted. Hatches keep the size that they have on the screen.</summary>
    private const float GradientDpi = 150;
    private const uint White = uint.MaxValue;

    private static readonly SKColorFilter Gray = SKColorFilter.CreateColorMatrix(
        [.299f, .587f, .114f, 0, 0, .299f, .587f, .114f, 0, 0, .299f, .587f, .114f, 0, 0, 0, 0, 0, 1, 0]);

    private (Area Clip, Area ContainerClip, GpPath Outline)? clip;

    public DeviceMode Mode { get; set; } = mode;

    public PdfJob? Job
    {
        get;
        set
        {
            field?.Dispose();
            field = value;
        }
    }

    public override Rectangle Bounds => new(default, Size.Round(Mode.PageInches * Printer.Dpi));

    public override float DpiX => Printer.Dpi;

    public override float DpiY => Printer.Dpi;

    public override bool IsPrinter => true;

    /// <summary>Under any colour is the white of the paper.</summary>
    public override void Clear(GpGraphics graphics, uint color) => Draw(
        graphics,
        () => new SKPaint { Color = Argb.Mix(White, color | Argb.Opaque, (color >> 24) / (float)byte.MaxValue) },
        (canvas, paint) => canvas.DrawPaint(paint));

    public override void Fill(GpGraphics graphics, GpBrush brush, GpPath path) =>
        Paint(graphics, brush, path.Bounds, (canvas, paint) =>
        {
            using var outline = path.ToSkia();
            canvas.DrawPath(outline, paint);
        });

    public override void Stroke(GpGraphics graphics, GpPen pen, GpPath path)
    {
        if (!pen.IsPlain(path))
        {
            graphics.FillOutline(pen, path);
            return;
        }

        var width = Math.Max(Math.Abs(pen.Width), 1 / graphics.WorldToDevice.LargestScale());
        Paint(
            graphics, pen.Brush, RectangleF.Inflate(path.Bounds, pen.Reach(width), pen.Reach(width)), (canvas, paint) =>
        {
            using var outline = path.ToSkia();
            paint.UsePen(pen, width);
            canvas.DrawPath(outline, paint);
        });
    }

    public override void Paint(GpGraphics graphics, GpBrush brush, RectangleF bounds, Action<SKCanvas, SKPaint> draw) =>
        Draw(
            graphics,
            () => brush is GpLinearGradientBrush linear
                ? Shadings.CreatePaint(linear, bounds)
                : CreatePaint(graphics, brush, bounds, (brush is GpHatchBrush ? Units.DefaultDpi : GradientDpi) / DpiX),
            draw);

    public void Dispose() => Job = null;

    protected override void Place(GpGraphics graphics, GpBitmap image, RectangleF shown, Matrix3x2 toWorld) =>
        Draw(graphics, () => new SKPaint(), (canvas, paint) =>
        {
            canvas.Concat(toWorld.ToSkia());
            canvas.ClipRect(shown.ToSkia());
            canvas.DrawImage(Job!.Share(image), 0, 0, new SKSamplingOptions(graphics.State.Filter), paint);
        });

    private void Draw(GpGraphics graphics, Func<SKPaint> createPaint, Action<SKCanvas, SKPaint> draw)
    {
        if (Job?.Page is not { } canvas)
        {
            return;
        }

        using var paint = createPaint();
        paint.ColorFilter = Mode.IsMonochrome ? Gray : null;
        using var restore = new SKAutoCanvasRestore(canvas);
        var state = graphics.State;
        if (state.WholeClip != Area.Infinite)
        {
            if ((clip?.Clip, clip?.ContainerClip) != (state.Clip, state.ContainerClip))
            {
                clip = (state.Clip, state.ContainerClip, state.WholeClip.Outline());
            }

            using var outline = clip!.Value.Outline.ToSkia();
            canvas.ClipPath(outline, antialias: true);
        }

        canvas.Concat(graphics.WorldToDevice.ToSkia());
        draw(canvas, paint);
    }
}
