using System.Drawing.Imaging;
using System.IO.Compression;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Tests.Images;

public class CodecTests
{
    [TestCase("Png", PixelFormat.Format32bppArgb, PixelFormat.Format32bppArgb)]
    [TestCase("Png", PixelFormat.Format32bppRgb, PixelFormat.Format32bppArgb)]
    [TestCase("Png", PixelFormat.Format24bppRgb, PixelFormat.Format24bppRgb)]
    [TestCase("Png", PixelFormat.Format8bppIndexed, PixelFormat.Format32bppArgb)] // Its palette has clear entries.
    [TestCase("Png", PixelFormat.Format4bppIndexed, PixelFormat.Format4bppIndexed)]
    [TestCase("Png", PixelFormat.Format1bppIndexed, PixelFormat.Format1bppIndexed)]
    [TestCase("Bmp", PixelFormat.Format32bppArgb, PixelFormat.Format32bppRgb)]
    [TestCase("Bmp", PixelFormat.Format24bppRgb, PixelFormat.Format24bppRgb)]
    [TestCase("Bmp", PixelFormat.Format16bppRgb565, PixelFormat.Format24bppRgb)]
    [TestCase("Bmp", PixelFormat.Format8bppIndexed, PixelFormat.Format8bppIndexed)]
    [TestCase("Bmp", PixelFormat.Format1bppIndexed, PixelFormat.Format1bppIndexed)]
    [TestCase("Gif", PixelFormat.Format8bppIndexed, PixelFormat.Format8bppIndexed)]
    [TestCase("Gif", PixelFormat.Format1bppIndexed, PixelFormat.Format8bppIndexed)]
    [TestCase("Tiff", PixelFormat.Format32bppArgb, PixelFormat.Format32bppArgb)]
    [TestCase("Tiff", PixelFormat.Format24bppRgb, PixelFormat.Format24bppRgb)]
    [TestCase("Tiff", PixelFormat.Format8bppIndexed, PixelFormat.Format8bppIndexed)]
    [TestCase("Tiff", PixelFormat.Format4bppIndexed, PixelFormat.Format4bppIndexed)]
    [TestCase("Tiff", PixelFormat.Format1bppIndexed, PixelFormat.Format1bppIndexed)]
    public void ALosslessFormatKeepsEveryPixel(string name, PixelFormat saved, PixelFormat loaded)
    {
        using var noise = Picture.Noise(131, 67);
        using var image = noise.Clone(new Rectangle(default, noise.Size), saved);

        using var copy = Picture.Decode(image.Encode(Format(name)));

        Assert.That((copy.PixelFormat, copy.RawFormat), Is.EqualTo((loaded, Format(name))));
        Assert.That(copy.Pixels().SequenceEqual(image.Pixels()));
    }

    [Test]
    public void AGifOfAnyLengthEndsProperly()
    {
        for (var width = 1; width < 300; width++)
        {
            using var noise = Picture.Noise(width, 1, seed: width);
            using var image = noise.Clone(new Rectangle(0, 0, width, 1), PixelFormat.Format4bppIndexed);
            using var copy = Picture.Decode(image.Encode(ImageFormat.Gif));
            Assert.That(copy.Pixels().SequenceEqual(image.Pixels()), $"width {width}");
        }
    }

    [TestCase("Png")]
    [TestCase("Gif")]
    [TestCase("Tiff")]
    public void TransparencySurvives(string name)
    {
        using var image = Picture.Parse("R.G .B.");
        using var copy = Picture.Decode(image.Encode(Format(name)));

        Assert.That(copy.Rows(), Is.EqualTo("R.G .B."));
    }

    [Test]
    public void APngKeepsTheColorOfAFaintPixel()
    {
        using var image = new Bitmap(1, 1);
        image.SetPixel(0, 0, Color.FromArgb(0x03123456));
        using var copy = Picture.Decode(image.Encode(ImageFormat.Png));

        Assert.That(copy.At(0, 0), Is.EqualTo(0x03123456));
    }

    [Test]
    public void AGifOfManyColorsComesClose()
    {
        using var image = Picture.Noise(40, 40);
        using var copy = Picture.Decode(image.Encode(ImageFormat.Gif));

        Assert.That(MeanError(image, copy), Is.InRange(1, 16));
    }

    [Test]
    public void AJpegOfAnySizeIsAsCloseAsSkias([Values(1, 17, 48)] int width, [Values(0, 75, 100)] int quality)
    {
        using var image = Picture.Noise(width, 35);
        using var same = SKBitmap.Decode(image.Encode(ImageFormat.Png));
        using var skias = same.Encode(SKEncodedImageFormat.Jpeg, quality);

        using Bitmap ours = Picture.Decode(Jpeg(image, quality)), reference = Picture.Decode(skias.ToArray());

        Assert.That(MeanError(image, ours), Is.AtMost(MeanError(image, reference) * 1.05));
        Assert.That(ours.GetPropertyItem(0x5090)!.Value, Is.EqualTo(reference.GetPropertyItem(0x5090)!.Value));
        Assert.That(ours.GetPropertyItem(0x5091)!.Value, Is.EqualTo(reference.GetPropertyItem(0x5091)!.Value));
    }

    [Test]
    public void JpegQualityTradesSizeForAccuracy()
    {
        using var noise = Picture.Noise(8, 8);
        using var image = new Bitmap(noise, 128, 128);
        var (low, high) = (Jpeg(image, 5), Jpeg(image, 95));
        using Bitmap rough = Picture.Decode(low), fine = Picture.Decode(high);

        Assert.That(low, Has.Length.LessThan(high.Length / 2));
        Assert.That((MeanError(image, fine) < 3, MeanError(image, rough) > 6), Is.EqualTo((true, true)));
        Assert.That(fine.PixelFormat, Is.EqualTo(PixelFormat.Format24bppRgb));
    }

    [TestCase("Png")]
    [TestCase("Jpeg")]
    [TestCase("Bmp")]
    [TestCase("Tiff")]
    public void TheResolutionSurvives(string name)
    {
        using var image = new Bitmap(1, 1);
        image.SetResolution(300, 150);
        using var copy = Picture.Decode(image.Encode(Format(name)));

        Assert.That(new[] { copy.HorizontalResolution, copy.VerticalResolution }, Is.EqualTo([300, 150]).Within(0.02));
    }

    [Test]
    public void AnIconFileGivesItsSmallPicture()
    {
        using var file = new MemoryStream(IconFile.Of(48, 16, 32));

        using var image = new Bitmap(file);

        Assert.That((image.Width, image.RawFormat), Is.EqualTo((16, ImageFormat.Icon)));
    }

    [Test]
    public void LoadsWebP()
    {
        using var source = new SKBitmap(2, 1);
        source.Pixels = [SKColors.Red, SKColors.Transparent];
        using var pixels = source.PeekPixels();
        using var file = pixels.Encode(new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, 100))!;

        using var image = Picture.Decode(file.ToArray());

        Assert.That((image.Rows(), image.RawFormat), Is.EqualTo(("R.", ImageFormat.Webp)));
    }

    [Test]
    public void TheCodecListsDescribeTheFormats()
    {
        var png = ImageCodecInfo.GetImageEncoders()[4];

        Assert.That(Names(ImageCodecInfo.GetImageEncoders()), Is.EqualTo("BMP JPEG GIF TIFF PNG"));
        Assert.That(Names(ImageCodecInfo.GetImageDecoders()), Is.EqualTo("BMP JPEG GIF EMF WMF TIFF PNG ICO WEBP"));
        Assert.That((png.FormatID, png.FilenameExtension), Is.EqualTo((ImageFormat.Png.Guid, "*.PNG")));
        Assert.That(png.SignaturePatterns![0][1..4], Is.EqualTo("PNG"u8.ToArray()));
        using var image = new Bitmap(1, 1);
        var parameters = image.GetEncoderParameterList(ImageCodecInfo.GetImageEncoders()[1].Clsid)!;
        Assert.That(parameters.Param[1].Encoder.Guid, Is.EqualTo(Encoder.Quality.Guid));

        static string Names(ImageCodecInfo[] codecs) => string.Join(' ', codecs.Select(each => each.FormatDescription));
    }

    [Test]
    public void StreamsNeedNotSeekOrBeRewoundOrStayOpen()
    {
        using var image = Picture.Parse("RG");
        using var zipped = new MemoryStream();
        using (var zip = new GZipStream(zipped, CompressionMode.Compress, leaveOpen: true))
        {
            image.Save(zip, ImageFormat.Png);
        }

        zipped.Position = 0;
        using var unzipped = new Bitmap(new GZipStream(zipped, CompressionMode.Decompress));
        var written = new MemoryStream();
        unzipped.Save(written, ImageFormat.Bmp);
        using var copy = new Bitmap(written);
        written.Dispose();

        Assert.That(copy.Rows(), Is.EqualTo("RG"));
    }

    [Test]
    public void AFileCanBeSavedOverTheOneItCameFrom()
    {
        var folder = Directory.CreateTempSubdirectory("drawing é ");
        var path = Path.Combine(folder.FullName, "图.png");
        using (var image = Picture.Parse("RG"))
        {
            image.Save(path);
        }

        using var loaded = Image.FromFile(path);
        loaded.RotateFlip(RotateFlipType.RotateNoneFlipX);
        loaded.Save(path, ImageFormat.Gif);
        using var again = new Bitmap(path);
        Assert.That(() => loaded.Save(folder.FullName), Failures.GenericError);
        folder.Delete(recursive: true);

        Assert.That((again.Rows(), again.RawFormat), Is.EqualTo(("GR", ImageFormat.Gif)));
    }

    private static byte[] Jpeg(Image image, long quality)
    {
        using var parameters = new EncoderParameters { Param = [new EncoderParameter(Encoder.Quality, quality)] };
        using var stream = new MemoryStream();
        image.Save(stream, ImageCodecInfo.GetImageEncoders().Single(each => each.MimeType == "image/jpeg"), parameters);
        return stream.ToArray();
    }

    private static ImageFormat Format(string name) =>
        (ImageFormat)typeof(ImageFormat).GetProperty(name)!.GetValue(null)!;

    private static double MeanError(Bitmap first, Bitmap second) =>
        first.Pixels().SelectMany(Channels).Zip(second.Pixels().SelectMany(Channels), (a, b) => Math.Abs(a - b))
            .Average();

    private static byte[] Channels(uint color) => [(byte)(color >> 16), (byte)(color >> 8), (byte)color];
}
