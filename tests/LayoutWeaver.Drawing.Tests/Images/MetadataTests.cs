using System.Drawing.Imaging;
using SkiaSharp;

namespace LayoutWeaver.Drawing.Tests.Images;

public class MetadataTests
{
    private const int Orientation = 0x112;
    private const int Exposure = 0x829A;
    private const int Luminance = 0x5090;
    private const int Chrominance = 0x5091;

    [Test]
    public void ExifIsReadButDoesNotTurnTheImage()
    {
        using var photo = Photo();

        Assert.That(photo.PropertyIdList, Is.EqualTo([Orientation, Exposure, Chrominance, Luminance]));
        Assert.That(photo.GetPropertyItem(Orientation)!.Value, Is.EqualTo([6, 0]));
        Assert.That(photo.PropertyItems[1].Value, Is.EqualTo([1, 0, 0, 0, 250, 0, 0, 0]));
        Assert.That(photo.Size, Is.EqualTo(new Size(4, 2)));
    }

    [Test]
    public void ChangedPropertiesAreSavedWithAJpeg()
    {
        using var photo = Photo();
        var item = photo.GetPropertyItem(Orientation)!;
        (item.Id, item.Type, item.Value, item.Len) = (0x10E, 2, "A cat\0"u8.ToArray(), 6);
        photo.SetPropertyItem(item);
        photo.RemovePropertyItem(Orientation);

        using var copy = Picture.Decode(photo.Encode(ImageFormat.Jpeg));

        Assert.That(copy.PropertyIdList, Is.EqualTo([0x10E, Exposure, Chrominance, Luminance]));
        Assert.That(copy.GetPropertyItem(0x10E)!.Value, Is.EqualTo(item.Value));
        Assert.That(() => copy.GetPropertyItem(Orientation), Throws.ArgumentException);
    }

    [Test]
    public void AJpegShowsItsTablesRowByRow()
    {
        using var photo = Photo();

        // The table of the JPEG standard starts with 16 11 10, above 12. Quality 75 halves it.
        var table = photo.GetPropertyItem(Luminance)!.Value!;
        Assert.That((table.Length, table[0], table[2], table[4], table[16]), Is.EqualTo((128, 8, 6, 5, 6)));
    }

    [Test]
    public void PropertiesSurviveCroppingAndATripThroughTiff()
    {
        using var photo = Photo();
        using var part = photo.Clone(new Rectangle(0, 0, 2, 2), PixelFormat.Format32bppArgb);
        using var tiff = Picture.Decode(part.Encode(ImageFormat.Tiff));
        using var again = Picture.Decode(tiff.Encode(ImageFormat.Jpeg));

        Assert.That(part.PropertyIdList, Is.EqualTo(photo.PropertyIdList));
        Assert.That(again.GetPropertyItem(Exposure)!.Value, Is.EqualTo(photo.GetPropertyItem(Exposure)!.Value));
        Assert.That(tiff.PropertyIdList.Except(again.PropertyIdList), Has.Member(0x111).And.No.Member(Orientation));
    }

    [Test]
    public void TheFramesOfAnAnimatedGifBuildOnEachOther()
    {
        // Two pixels, red then blue: a red frame for 0.1 s, then the second pixel alone turns blue for 0.2 s.
        using var gif = Picture.Decode(Convert.FromHexString(
            "474946383961" + "02000100800000" + "FF00000000FF"
            + "21F904040A000000" + "2C000000000200010000" + "0202040A00"
            + "21F9040414000000" + "2C010000000100010000" + "02024C0100" + "3B"));

        Assert.That((gif.GetFrameCount(FrameDimension.Time), gif.Rows()), Is.EqualTo((2, "RR")));
        Assert.That(gif.GetPropertyItem(0x5100)!.Value, Is.EqualTo([10, 0, 0, 0, 20, 0, 0, 0]));
        gif.SelectActiveFrame(FrameDimension.Time, 1);
        Assert.That(gif.Rows(), Is.EqualTo("RB"));
        Assert.That(() => gif.SelectActiveFrame(FrameDimension.Time, 2), Throws.ArgumentException);
        Assert.That(ImageAnimator.CanAnimate(gif));
    }

    [TestCase(false, 128)]
    [TestCase(true, 188)]
    public void AnEmbeddedProfileIsAppliedOnlyOnRequest(bool manageColor, int red)
    {
        var linear = new SKImageInfo(1, 1, SKColorType.Rgba8888, SKAlphaType.Opaque, SKColorSpace.CreateSrgbLinear());
        using var source = SKImage.FromPixelCopy(linear, [128, 0, 0, 255]);
        using var file = source.Encode();

        using var image = new Bitmap(file.AsStream(), manageColor);

        Assert.That((int)image.GetPixel(0, 0).R, Is.EqualTo(red).Within(1));
    }

    [Test]
    public void AGrayJpegIsIndexed()
    {
        using var source = SKImage.FromPixelCopy(new SKImageInfo(1, 1, SKColorType.Gray8), [0x40]);
        using var file = source.Encode(SKEncodedImageFormat.Jpeg, 100);

        using var image = Picture.Decode(file.ToArray());

        Assert.That((image.PixelFormat, image.At(0, 0)), Is.EqualTo((PixelFormat.Format8bppIndexed, 0xFF404040)));
    }

    // A JPEG with big-endian Exif: an orientation in the main table, and an exposure in the camera's.
    internal static byte[] PhotoFile()
    {
        using var plain = new Bitmap(4, 2);
        var exif = Convert.FromHexString(
            "FFE10048457869660000" + "4D4D002A00000008"
            + "0002" + "011200030000000100060000" + "876900040000000100000026" + "00000000"
            + "0001" + "829A00050000000100000038" + "00000000" + "00000001000000FA");
        return [0xFF, 0xD8, .. exif, .. plain.Encode(ImageFormat.Jpeg)[2..]];
    }

    private static Bitmap Photo() => Picture.Decode(PhotoFile());
}
