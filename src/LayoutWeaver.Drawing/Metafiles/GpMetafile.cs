using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Metafiles.Recording;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.Metafiles;

/// <summary>A Metafile: one that was loaded, or one that is blank until its Graphics has been deleted.</summary>
internal sealed class GpMetafile : IImage, IDisposable
{
    private const long MostRasterPixels = 1 << 26;

    private MetafileData? data;
    private RecordingOptions? unstarted;
    private Action<byte[]?>? deliver;
    private MetafilePlayer? enumerating;

    public GpMetafile(MetafileData data) => (this.data, Header) = (data, data.Header);

    /// <summary><paramref name="deliver"/> is called once: with the file, or with null if none was recorded.</summary>
    public GpMetafile(RecordingOptions options, Action<byte[]?>? deliver) =>
        (unstarted, this.deliver, Header) = (options, deliver, new() { Type = options.Type, Dpi = options.Dpi });

    public MetafileData Data => data ?? throw new StatusException(Status.InvalidParameter);

    public MetafileHeader Header { get; private set; }

    public Size Size => data is null ? new Size(1, 1) : Header.Bounds.Size;

    public SizeF Dpi => Header.Dpi;

    public PixelFormat Format => PixelFormat.Rgb32;

    public RectangleF Frame => data?.Frame ?? new RectangleF(default, Size);

    public ImageFlags Flags => ImageFlags.Scalable | ImageFlags.HasAlpha | ImageFlags.ReadOnly | ImageFlags.FullWidth;

    public IFileFormat Origin => Header.IsWmf ? Codec.Wmf : Codec.Emf;

    /// <summary>In hundredths of a millimetre.</summary>
    public SizeF PhysicalSize =>
        new SizeF(Frame.Width / Dpi.Width, Frame.Height / Dpi.Height) * EmfHeader.FrameUnitsPerInch;

    /// <summary>A metafile can be recorded once, and only if it was made for that.</summary>
    public GpGraphics StartRecording()
    {
        Require.That(unstarted is not null, Status.OutOfMemory);
        var target = new RecordingTarget(unstarted, file =>
        {
            data = MetafileData.Parse(file);
            Header = data.Header;
            Deliver(file);
        });
        unstarted = null;
        return new GpGraphics(target);
    }

    public void Draw(GpGraphics graphics, RectangleF from, PointF[] to, GpImageAttributes? attributes) =>
        MetafilePlayer.Draw(graphics, Data, from, to, attributes);

    /// <summary>Draws only the records for which <paramref name="visit"/> calls <see cref="Play"/>.</summary>
    public void Enumerate(
        GpGraphics graphics, RectangleF from, PointF[] to, GpImageAttributes? attributes,
        Predicate<MetafileRecord> visit)
    {
        var outer = enumerating;
        try
        {
            MetafilePlayer.Draw(graphics, Data, from, to, attributes, (player, record) =>
            {
                enumerating = player;
                return visit(record);
            });
        }
        finally
        {
            enumerating = outer;
        }
    }

    public void Play(MetafileRecord record) =>
        (enumerating ?? throw new StatusException(Status.InvalidParameter)).Play(record);

    public GpBitmap Thumbnail(Size size) =>
        Rasterize(size.IsEmpty ? new(ImageDrawing.DefaultThumbnailSide, ImageDrawing.DefaultThumbnailSide) : size);

    /// <summary>The picture as pixels. A WMF file's own are too fine for that, so it gets the screen's.</summary>
    public GpBitmap Rasterize(Size? size = null)
    {
        var dpi = Header.IsWmf || size is not null ? new SizeF(Units.DefaultDpi, Units.DefaultDpi) : Dpi;
        var (width, height) = (Size.Width * dpi.Width / Dpi.Width, Size.Height * dpi.Height / Dpi.Height);
        var pixels = size ?? Size.Round(new SizeF(Math.Max(width, 1), Math.Max(height, 1)));
        Require.That(
            PixelFormat.Argb32.CanHold(pixels) && (long)pixels.Width * pixels.Height <= MostRasterPixels,
            Status.OutOfMemory);
        var bitmap = new GpBitmap(new PixelStore(pixels, PixelFormat.Argb32)) { Dpi = dpi };
        try
        {
            using var graphics = new GpGraphics(new BitmapTarget(bitmap));
            Draw(graphics, Frame, ((RectangleF)bitmap.Bounds).Corners(), null);
            return bitmap;
        }
        catch
        {
            bitmap.Dispose();
            throw;
        }
    }

    /// <summary>A recording that is under way goes on until its Graphics is deleted.</summary>
    public void Dispose()
    {
        if (unstarted is not null)
        {
            Deliver(null);
        }
    }

    private void Deliver(byte[]? file) => Interlocked.Exchange(ref deliver, null)?.Invoke(file);
}
