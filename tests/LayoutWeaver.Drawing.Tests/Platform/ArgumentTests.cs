using System.Drawing.Drawing2D;
using System.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Tests.Platform;

/// <summary>What GDI+ makes of arguments at the edge of their range.</summary>
public class ArgumentTests
{
    [Test]
    public void ARegionOfANegativeRectangleIsEmpty() => Picture.Expect("..", g =>
    {
        using var region = new Region(new Rectangle(2, 1, -3, -4));

        Assert.That((region.IsEmpty(g), region.GetBounds(g).Width), Is.EqualTo((true, -3f)));
        Assert.That(() => region.Union(region), Throws.InvalidOperationException);
        region.Translate(1, 0);
        g.FillRegion(Ink.Red, region);
    });

    [TestCase(9.4f, false)]
    [TestCase(9.5f, true)]
    [TestCase(29.4f, true)]
    [TestCase(29.5f, false)]
    public void APathIsHitAtTheNearestPixel(float place, bool isHit)
    {
        using var path = new GraphicsPath();
        path.AddRectangle(new Rectangle(10, 10, 20, 20));

        Assert.That(path.IsVisible(place, place), Is.EqualTo(isHit));
    }

    [TestCase(549, false)]
    [TestCase(550, true)]
    public void AWeightIsBoldFromHalfway(int weight, bool isBold)
    {
        var description = new System.Drawing.Interop.LOGFONT { lfWeight = weight };
        "Arial".CopyTo(description.lfFaceName);

        using var font = Font.FromLogFont(in description);

        Assert.That(font.Bold, Is.EqualTo(isBold));
    }

    [Test]
    public void SixteenBitGrayCanBeLockedButNotConverted()
    {
        using var gray = new Bitmap(1, 1, PixelFormat.Format16bppGrayScale);
        var all = new Rectangle(0, 0, 1, 1);

        gray.UnlockBits(gray.LockBits(all, ImageLockMode.ReadWrite, gray.PixelFormat));

        Assert.That(() => gray.GetPixel(0, 0), Throws.ArgumentException);
        Assert.That(() => gray.Clone(all, PixelFormat.Format24bppRgb), Failures.OutOfMemory);
        Assert.That(
            () => gray.LockBits(all, ImageLockMode.ReadOnly, PixelFormat.Format24bppRgb), Throws.ArgumentException);
    }

    [Test]
    public void AnOutputChannelComesFromTheProfileThatIsNamed()
    {
        // A table of two points an axis, in which every ink is full at a lightness of 0 and absent at 100.
        byte[] ramp = [.. Enumerable.Range(0, 256).Select(value => (byte)value)];
        byte[] profile =
        [
            .. new byte[16], .. "CMYKLab "u8, .. new byte[104], 0, 0, 0, 1, .. "B2A0"u8, 0, 0, 0, 144, 0, 0, 0, 0,
            .. "mft1"u8, 0, 0, 0, 0, 3, 4, 2, .. new byte[37], .. ramp, .. ramp, .. ramp,
            .. Enumerable.Repeat(byte.MaxValue, 16), .. new byte[16], .. ramp, .. ramp, .. ramp, .. ramp,
        ];
        var path = Path.GetTempFileName();
        File.WriteAllBytes(path, profile);
        using var attributes = new ImageAttributes();
        attributes.SetOutputChannel(ColorChannelFlag.ColorChannelC);
        attributes.SetOutputChannelColorProfile(path);
        File.Delete(path);
        using var red = Picture.Parse("R");

        using var ink = Picture.Draw(
            1, 1, g => g.DrawImage(red, new Rectangle(0, 0, 1, 1), 0, 0, 1, 1, GraphicsUnit.Pixel, attributes));

        Assert.That(ink.GetPixel(0, 0).R / 2.55, Is.EqualTo(54.3).Within(0.5), "The lightness of red.");
        Assert.That(() => attributes.SetOutputChannelColorProfile(path), Failures.OutOfMemory);
    }
}
