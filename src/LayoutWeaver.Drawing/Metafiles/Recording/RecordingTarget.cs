using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Pens;
using LayoutWeaver.Drawing.Rendering;
using LayoutWeaver.Drawing.Text;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Metafiles.Recording;

/// <summary>
/// Records what a Graphics draws as EMF+, as EMF, or as both, and hands the file over when it is released.
/// </summary>
internal sealed class RecordingTarget : VectorTarget, ITextRecorder
{
    private const float MostPaintedPixels = 1 << 24;

    private readonly RecordingOptions options;
    private readonly Action<byte[]> deliver;
    private readonly EmfWriter emf = new();
    private readonly PlusWriter? plus;
    private readonly GdiWriter? gdi;
    private Rectangle? drawn;

    public RecordingTarget(RecordingOptions options, Action<byte[]> deliver)
    {
        (this.options, this.deliver) = (options, deliver);
        var isDual = options.Type == MetafileType.EmfPlusDual;
        plus = options.Type == MetafileType.Emf ? null : new PlusWriter(emf, isDual, options.Dpi, options.IsPrinter);
        gdi = options.Type == MetafileType.EmfPlusOnly ? null : new GdiWriter(emf);
    }

    public override Rectangle Bounds => Rectangles.Infinite;

    public override float DpiX => options.Dpi.Width;

    public override float DpiY => options.Dpi.Height;

    public override bool IsPrinter => options.IsPrinter;

    public void Comment(ReadOnlySpan<byte> data)
    {
        if (plus is null)
        {
            emf.Add(EmfRecordType.EMR_COMMENT, new ByteWriter().Int32(data.Length).Bytes(data));
        }

        plus?.Comment(data);
    }

    public override void Clear(GpGraphics graphics, uint color)
    {
        var visible = Begin(graphics, bounds: null);
        plus?.Clear(color);
        gdi?.Fill(new GpSolidBrush(color), new GpPath().AddRectangle(visible), Matrix3x2.Identity, visible);
    }

    public override void Fill(GpGraphics graphics, GpBrush brush, GpPath path)
    {
        if (path.Count > 0)
        {
            var visible = Begin(graphics, () => path.Bounds);
            plus?.Fill(brush, path);
            gdi?.Fill(brush, path, graphics.WorldToDevice, visible);
        }
    }

    public override void Stroke(GpGraphics graphics, GpPen pen, GpPath path)
    {
        if (path.Count > 0)
        {
            var toDevice = graphics.WorldToDevice;
            var visible =
                Begin(graphics, () => Widener.Widen(path, pen, toDevice, visible: graphics.VisibleBounds).Bounds);
            plus?.Stroke(pen, path);
            gdi?.Stroke(pen, path, toDevice, visible);
        }
    }

    public void DrawString(
        GpGraphics graphics, GpBrush brush, string text, GpFont font, RectangleF box, GpStringFormat? format)
    {
        var formatted = new Lazy<FormattedString>(() => new(text, font, font.Size, box, format));
        var visible = Begin(graphics, () => formatted.Value.Bounds);
        plus?.DrawString(brush, text, font, box, format);
        if (gdi is not null)
        {
            var clip = Area.Of(formatted.Value.Reach).Transformed(graphics.WorldToDevice);
            gdi.Follow(graphics.State with { Clip = graphics.State.Clip.Combine(clip, CombineMode.Intersect) });
            gdi.DrawString(brush, formatted.Value, font, graphics.WorldToDevice, visible);
        }
    }

    public void DrawText(GpGraphics graphics, GpBrush brush, PlacedText text)
    {
        var visible = Begin(graphics, () => TextPainter.Outline(text.Ink(), text.Font.Size).Bounds);
        plus?.DrawText(brush, text);
        gdi?.DrawText(brush, text, graphics.WorldToDevice, visible);
    }

    /// <summary>Skia's calls cannot be told apart afterwards, so what they paint is kept as a bitmap.</summary>
    public override void Paint(GpGraphics graphics, GpBrush brush, RectangleF bounds, Action<SKCanvas, SKPaint> draw)
    {
        using var recorder = new SKPictureRecorder();
        using var paint = CreatePaint(graphics, brush, bounds, scale: 1);
        var canvas = recorder.BeginRecording(Visible(graphics).ToSkia(), useRTree: true);
        canvas.Concat(graphics.WorldToDevice.ToSkia());
        draw(canvas, paint);
        using var picture = recorder.EndRecording();
        var area = SKRectI.Ceiling(picture.CullRect, outwards: true).ToRectangle();
        var size = Size.Ceiling(area.Size * Math.Min(1, MathF.Sqrt(MostPaintedPixels / area.Width / area.Height)));
        if (area.HasArea())
        {
            using var bitmap = GpBitmap.FromSurface(Surfaces.Create(size.Width, size.Height), PixelFormat.PArgb32);
            using var pixels = new SKCanvas(bitmap.Pixels.Surface);
            pixels.DrawPicture(picture, Transforms.Mapping(area, bitmap.Bounds).ToSkia());
            var toWorld = Transforms.Mapping(bitmap.Bounds, area) * graphics.WorldToDevice.Inverse();
            Place(graphics, bitmap, bitmap.Bounds, toWorld);
        }
    }

    public byte[] Finish()
    {
        plus?.Finish();
        var file = emf.Finish(options.Frame ?? drawn ?? new RectangleF(0, 0, 1, 1), options.Dpi, options.Description);
        deliver(file);
        return file;
    }

    public override void Release() => Finish();

    protected override void Place(GpGraphics graphics, GpBitmap image, RectangleF shown, Matrix3x2 toWorld)
    {
        Begin(graphics, () => toWorld.MapBounds(shown));
        plus?.Place(image, shown, toWorld);
        gdi?.Place(image, toWorld * graphics.WorldToDevice);
    }

    private Rectangle Visible(GpGraphics graphics) =>
        Rectangle.Intersect(graphics.Canvas.VisibleBounds(graphics.State), options.Frame?.RoundedOut() ?? Bounds);

    /// <summary>
    /// Records the state, and returns the pixels that can show. The operation's bounds are worked out only if they are
    /// needed for the frame.
    /// </summary>
    private Rectangle Begin(GpGraphics graphics, Func<RectangleF>? bounds)
    {
        plus?.Follow(graphics.State, graphics.WorldToDevice);
        gdi?.Follow(graphics.State);
        var visible = Visible(graphics);
        if (options.Frame is null && bounds is not null
            && Rectangle.Intersect(graphics.WorldToDevice.MapBounds(bounds()).RoundedOut(), visible) is var area
            && area.HasArea())
        {
            drawn = Rectangle.Union(drawn ?? area, area);
        }

        return visible;
    }
}
