using System.IO.Hashing;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Printing;

/// <summary>A document on its way to a PDF file, which is not touched until the document is complete.</summary>
internal sealed class PdfJob : IDisposable
{
    /// <summary>For the effects that PDF has no form for, which Skia turns into pixels.</summary>
    private const float RasterDpi = 300;
    private const int MostSharedImages = 16;

    private readonly string path;
    private readonly SKDynamicMemoryWStream spool = new();
    private readonly SKDocument document;
    private readonly List<(UInt128 Hash, SKImage Image)> images = [];

    public PdfJob(string path, string title)
    {
        this.path = Path.GetFullPath(path);
        if (!Directory.Exists(Path.GetDirectoryName(this.path)))
        {
            throw new DirectoryNotFoundException($"Cannot print to '{this.path}', because its folder does not exist.");
        }

        var metadata = new SKDocumentPdfMetadata(RasterDpi) { Title = title, Producer = "LayoutWeaver.Drawing" };
        document = SKDocument.CreatePdf(spool, metadata);
    }

    /// <summary>The page that is open, in the printer's pixels.</summary>
    public SKCanvas? Page { get; private set; }

    public void StartPage(SizeF inches)
    {
        EndPage();
        var points = inches / Unit.Point.InPixels(1);
        Page = document.BeginPage(points.Width, points.Height);
        Page.Scale(1 / Unit.Point.InPixels(Printer.Dpi));
    }

    public void EndPage()
    {
        if (Page is not null)
        {
            document.EndPage();
            Page = null;
        }
    }

    /// <summary>
    /// The file holds an image once if Skia is given the same one again, as for a logo on every page.
    /// </summary>
    public SKImage Share(GpBitmap bitmap)
    {
        var surface = bitmap.Pixels.Surface;
        var hash = XxHash128.HashToUInt128(surface.GetPixelSpan(), seed: surface.Width);
        var index = images.FindIndex(entry => entry.Hash == hash);
        var image = index < 0 ? SKImage.FromPixelCopy(surface.Info, surface.GetPixelSpan()) : images[index].Image;
        images.RemoveAll(entry => entry.Hash == hash);
        images.Add((hash, image));
        if (images.Count > MostSharedImages)
        {
            images[0].Image.Dispose();
            images.RemoveAt(0);
        }

        return image;
    }

    public void Complete()
    {
        EndPage();
        document.Close();
        using var contents = spool.DetachAsData();
        using var file = File.Create(path);
        contents.SaveTo(file);
    }

    public void Dispose()
    {
        document.Abort();
        document.Dispose();
        spool.Dispose();
        images.ForEach(entry => entry.Image.Dispose());
    }
}
