using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Metafiles;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.FlatApi;

// For the functions that take a bitmap or a metafile alike.
internal static unsafe partial class GdiPlus_Delegate
{
    private static readonly Lazy<GpBitmap> Unannotated =
        new(() => new(new PixelStore(new Size(1, 1), PixelFormat.Rgb32)));

    private static IImage? FindImage(nint image) => (IImage?)Images.TryGet(image) ?? Metafiles.TryGet(image);

    private static IImage AnyImage(nint image) =>
        FindImage(image) ?? throw new StatusException(Status.InvalidParameter);

    /// <summary>The bitmap to ask for frames and properties. A metafile has one frame, and no properties.</summary>
    private static GpBitmap Annotated(nint image) =>
        Metafiles.TryGet(image) is null ? Images[image] : Unannotated.Value;

    /// <summary>Lends an image as pixels, which a metafile is drawn to first.</summary>
    private static void WithPixels(nint image, Action<GpBitmap> use)
    {
        using var raster = Metafiles.TryGet(image)?.Rasterize();
        use(raster ?? Images[image]);
    }

    private static nint LoadFile(string path, bool manageColor, bool asBitmap)
    {
        var failure = asBitmap ? Status.InvalidParameter : Status.OutOfMemory;
        return Load(
            () => MetafileFiles.Read(path), asBitmap, failure, () => ImageFiles.Load(path, manageColor, failure));
    }

    private static nint LoadStream(Stream stream, bool manageColor, bool asBitmap) => Load(
        () => MetafileFiles.Read(
            stream), asBitmap, Status.InvalidParameter, () => ImageFiles.Load(stream, manageColor));

    /// <summary>Loads a metafile if there is one, as pixels if a bitmap is wanted, and otherwise the bitmap.</summary>
    private static nint Load(Func<MetafileData?> read, bool asBitmap, Status failure, Func<GpBitmap> loadBitmap)
    {
        MetafileData? file;
        try
        {
            file = read();
        }
        catch (StatusException damaged) when (damaged.Status == Status.GenericError)
        {
            throw new StatusException(failure);
        }

        if (file is null || !asBitmap)
        {
            return file is null ? Images.Add(loadBitmap()) : Open(file);
        }

        using var metafile = new GpMetafile(file);
        var bitmap = metafile.Rasterize();
        bitmap.Origin = metafile.Origin;
        return Images.Add(bitmap);
    }

    private static void Draw(
        nint graphics, IImage image, RectangleF from, ReadOnlySpan<PointF> to, GpImageAttributes? attributes = null)
    {
        if (image is GpMetafile metafile)
        {
            metafile.Draw(Idle(graphics), from, to.ToArray(), attributes);
        }
        else
        {
            Idle(graphics).DrawImage((GpBitmap)image, from, to, attributes);
        }
    }
}
