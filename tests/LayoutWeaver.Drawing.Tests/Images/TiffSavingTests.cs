using System.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Tests.Images;

public class TiffSavingTests
{
    private const int CompressionTag = 0x103;

    private static ImageCodecInfo Tiff => ImageCodecInfo.GetImageEncoders()[3];

    [TestCase(EncoderValue.CompressionNone, 1)]
    [TestCase(EncoderValue.CompressionCCITT3, 3)]
    [TestCase(EncoderValue.CompressionCCITT4, 4)]
    [TestCase(EncoderValue.CompressionLZW, 5)]
    [TestCase(EncoderValue.CompressionRle, 32773)]
    public void EachCompressionIsTheOneInTheFile(EncoderValue compression, int scheme)
    {
        using var image = Picture.Parse("#WW#W WW###");

        using var copy = Picture.Decode(Save(image, Compress(compression)));

        Assert.That(BitConverter.ToUInt16(copy.GetPropertyItem(CompressionTag)!.Value), Is.EqualTo(scheme));
        Assert.That(copy.Rows(), Is.EqualTo("#WW#W WW###"));
    }

    [Test]
    public void AScannedPageStaysOneBitAndSmall()
    {
        using var page = new Bitmap(1700, 2200, PixelFormat.Format1bppIndexed);
        var palette = page.Palette;
        Array.Reverse(palette.Entries);
        page.Palette = palette;

        var file = Save(page, Compress(EncoderValue.CompressionCCITT4));
        using var copy = Picture.Decode(file);

        Assert.That(file, Has.Length.LessThan(1000));
        Assert.That((copy.PixelFormat, copy.At(9, 9)), Is.EqualTo((PixelFormat.Format1bppIndexed, 0xFFFFFFFF)));
    }

    [TestCase(1, "##W#W")]
    [TestCase(4, "RBW#G")]
    [TestCase(8, "RBW#G")]
    [TestCase(24, "RBW#G")]
    public void TheDepthIsTheOneAskedFor(long depth, string rows)
    {
        using var image = Picture.Parse("RBW#G");

        using var copy = Picture.Decode(Save(image, new EncoderParameter(Encoder.ColorDepth, depth)));

        Assert.That((Image.GetPixelFormatSize(copy.PixelFormat), copy.Rows()), Is.EqualTo(((int)depth, rows)));
    }

    [Test]
    public void ATransformationTurnsTheFileAndNotTheImage()
    {
        using var image = Picture.Parse("RG");

        using var copy = Picture.Decode(Save(image, new EncoderParameter(Encoder.Transformation, 13L)));

        Assert.That((copy.Rows(), image.Rows()), Is.EqualTo(("R G", "RG")));
    }

    [Test]
    public void WhatCannotBeHonoredIsRefusedAndLeavesTheFileAlone()
    {
        using var image = Picture.Parse("R");
        var path = Path.GetTempFileName();
        File.WriteAllText(path, "kept");
        EncoderParameter[][] refused =
        [
            [Compress(EncoderValue.CompressionCCITT4), new(Encoder.ColorDepth, 24L)],
            [new(Encoder.Compression, 100L)],
            [new(Encoder.ColorDepth, 16L)],
            [new(Encoder.SaveAsCmyk, 1L)],
            [new(Encoder.ScanMethod, (long)EncoderValue.ScanMethodInterlaced)],
        ];

        Assert.That(refused, Has.All.Matches<EncoderParameter[]>(parameters =>
            Assert.Catch(() => image.Save(path, Tiff, With(parameters!))) is ArgumentException));
        Assert.That(File.ReadAllText(path), Is.EqualTo("kept"));
        File.Delete(path);
    }

    [Test]
    public void PagesKeepTheirOwnSizeFormatAndResolution([Values] bool toStream)
    {
        using Bitmap first = Picture.Parse("RGB"), second = Picture.Parse("#W W#");
        using var stream = new MemoryStream();
        var path = Path.GetTempFileName();
        second.SetResolution(204, 98);

        var start = With(Flag(EncoderValue.MultiFrame));
        (toStream ? () => first.Save(stream, Tiff, start) : new Action(() => first.Save(path, Tiff, start)))();
        GC.Collect();
        first.SaveAdd(second, With(Flag(EncoderValue.FrameDimensionPage), Compress(EncoderValue.CompressionCCITT4)));
        first.SetPixel(0, 0, Color.White);
        first.SaveAdd(With(Flag(EncoderValue.FrameDimensionPage)));
        first.SaveAdd(With(Flag(EncoderValue.Flush)));
        using var copy = Picture.Decode(toStream ? stream.ToArray() : File.ReadAllBytes(path));
        File.Delete(path);

        Assert.That(copy.GetFrameCount(FrameDimension.Page), Is.EqualTo(3));
        Assert.That(Page(1), Is.EqualTo(("#W W#", PixelFormat.Format1bppIndexed, 98f)));
        Assert.That(Page(2), Is.EqualTo(("WGB", PixelFormat.Format32bppArgb, 96f)));
        Assert.That(Page(0), Is.EqualTo(("RGB", PixelFormat.Format32bppArgb, 96f)));
        Assert.That(() => Page(3), Throws.ArgumentException);
        Assert.That(() => first.SaveAdd(second, With(Flag(EncoderValue.FrameDimensionPage))), Failures.GenericError);

        (string, PixelFormat, float) Page(int index)
        {
            copy.SelectActiveFrame(FrameDimension.Page, index);
            return (copy.Rows(), copy.PixelFormat, copy.VerticalResolution);
        }
    }

    [Test]
    public void ABitmapInMemoryTakesAnyFrameForItsOnlyOne()
    {
        using var image = new Bitmap(1, 1);

        Assert.That(image.SelectActiveFrame(FrameDimension.Page, 1), Is.Zero);
    }

    private static EncoderParameter Compress(EncoderValue value) => new(Encoder.Compression, (long)value);

    private static EncoderParameter Flag(EncoderValue value) => new(Encoder.SaveFlag, (long)value);

    private static EncoderParameters With(params EncoderParameter[] parameters) => new() { Param = parameters };

    private static byte[] Save(Image image, params EncoderParameter[] parameters)
    {
        using var stream = new MemoryStream();
        image.Save(stream, Tiff, With(parameters));
        return stream.ToArray();
    }
}
