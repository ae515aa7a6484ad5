using System.Drawing.Drawing2D;
using System.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Tests.Images;

public class DrawImageTests
{
    [Test]
    public void AtItsOwnSizeAnImageIsCopiedExactly([Values(3, 4, 5, 6, 7)] InterpolationMode mode, [Values] bool smooth)
    {
        using var image = Picture.Noise(5, 4);
        using var copy = Picture.Draw(5, 4, g =>
        {
            (g.InterpolationMode, g.SmoothingMode) = (mode, smooth ? SmoothingMode.AntiAlias : SmoothingMode.None);
            g.DrawImage(image, 0, 0, 5, 4);
        });

        Assert.That(copy.Pixels(), Is.EqualTo(image.Pixels()));
    }

    [Test]
    public void WithoutASizeAnImageIsDrawnAtItsResolution()
    {
        using var image = Picture.Parse("R");
        image.SetResolution(32, 48);

        Picture.Expect(".RRR. .RRR. .....", g => g.DrawImage(image, 1, 0));
    }

    [Test]
    public void PartOfAnImageIsScaledWithoutItsNeighbors([Values(3, 5, 6, 7)] InterpolationMode mode)
    {
        using var image = Picture.Parse("RGB");

        Picture.Expect(".GGG.", g =>
        {
            g.InterpolationMode = mode;
            g.DrawImage(image, new Rectangle(1, 0, 3, 1), 1, 0, 1, 1, GraphicsUnit.Pixel);
        });
    }

    [Test]
    public void ThePixelOffsetDecidesWhereAScaledImageIsSampled()
    {
        using var image = Picture.Parse("RB");

        Picture.Expect("RRBBBB..", g => Enlarge(g, PixelOffsetMode.Default, 0));
        Picture.Expect("RRRRBBBB", g => Enlarge(g, PixelOffsetMode.Default, -0.5f));
        Picture.Expect("RRRRBBBB", g => Enlarge(g, PixelOffsetMode.Half, 0));
        Picture.Expect("R+++BBBB", g => g.DrawImage(image, 0, 0, 8, 1));

        void Enlarge(Graphics g, PixelOffsetMode offset, float corner)
        {
            (g.InterpolationMode, g.PixelOffsetMode) = (InterpolationMode.NearestNeighbor, offset);
            g.DrawImage(image, new Rectangle(0, 0, 8, 1), corner, corner, 2, 1, GraphicsUnit.Pixel);
        }
    }

    [TestCase(CompositingQuality.Default, 128)]
    [TestCase(CompositingQuality.GammaCorrected, 188)]
    [TestCase(CompositingQuality.HighQuality, 188)]
    public void GammaCorrectedCompositingMixesLight(CompositingQuality quality, int gray)
    {
        using var veil = new SolidBrush(Color.FromArgb(128, Color.White));
        using var image = Picture.Draw(1, 1, g => g.Clear(veil.Color));

        using var result = Picture.Draw(3, 1, g =>
        {
            g.Clear(Color.Black);
            g.CompositingQuality = quality;
            g.DrawImage(image, 0, 0);
            g.FillRectangle(veil, 1, 0, 1, 1);
        });

        Assert.That(result.Pixels().Select(pixel => (int)(byte)pixel), Is.EqualTo([gray, gray, 0]).Within(1));
    }

    [Test]
    public void ThreePointsTurnAndMirror()
    {
        using var image = Picture.Parse("RGB");

        Picture.Expect("BGR", g => g.DrawImage(image, 3, 0, -3, 1));
        Picture.Expect("R G B", g => g.DrawImage(image, [new Point(0, 0), new(0, 3), new(1, 0)]));
        Assert.That(
            () => Picture.Draw(1, 1, g => g.DrawImage(image, new Point[4])), Throws.TypeOf<NotImplementedException>());
    }

    [Test]
    public void HighQualityShrinkingCountsEveryPixel(
        [Values(6, 7)] InterpolationMode mode, [Values(0, 30, 90)] int angle)
    {
        using var stripes = new HatchBrush(HatchStyle.LightVertical, Color.White, Color.Black);
        using var image = Picture.Draw(160, 160, g => g.FillRectangle(stripes, 0, 0, 160, 160));
        using var small = Picture.Draw(10, 10, g =>
        {
            g.InterpolationMode = mode;
            g.TranslateTransform(5, 5);
            g.RotateTransform(angle);
            g.DrawImage(image, -10, -10, 20, 20);
        });

        Assert.That(small.Pixels().Select(pixel => pixel & 0xFF), Is.All.InRange(60, 68));
    }

    [Test]
    public void AHugeEnlargementComputesOnlyWhatShows()
    {
        using var image = Picture.Parse("RR RR");

        Picture.Expect("RR", g =>
        {
            g.InterpolationMode = InterpolationMode.HighQualityBicubic;
            g.DrawImage(image, -500_000, -500_000, 1_000_000, 1_000_000);
        });
    }

    [Test]
    public void AnImageCanBeDrawnOntoItself()
    {
        using var image = Picture.Parse("R G B");
        using var graphics = Graphics.FromImage(image);

        graphics.DrawImage(image, 0, 1);

        Assert.That(image.Rows(), Is.EqualTo("R R G"));
    }

    [TestCase(WrapMode.Clamp, "BRGBB")]
    [TestCase(WrapMode.Tile, "GRGRG")]
    [TestCase(WrapMode.TileFlipXY, "RRGGR")]
    public void TheWrapModeFillsWhatLiesOutsideTheImage(WrapMode mode, string expected)
    {
        using var image = Picture.Parse("RG");
        using var attributes = new ImageAttributes();
        attributes.SetWrapMode(mode, Color.Blue);

        Picture.Expect(expected, g => g.DrawImage(image, new(0, 0, 5, 1), -1, 0, 5, 1, GraphicsUnit.Pixel, attributes));
    }

    [Test]
    public void ACallbackCanAbort()
    {
        using var image = Picture.Parse("R");

        Picture.Expect(".", g => Assert.That(
            () => g.DrawImage(image, new Rectangle(0, 0, 1, 1), 0, 0, 1, 1, GraphicsUnit.Pixel, null, _ => true),
            Throws.TypeOf<System.Runtime.InteropServices.ExternalException>()));
    }

    [Test]
    public void ACachedBitmapIsOnlyEverMoved()
    {
        using var image = Picture.Parse("RG");

        Picture.Expect("..RG", g =>
        {
            using var cached = new CachedBitmap(image, g);
            g.TranslateTransform(1, 0);
            g.DrawCachedBitmap(cached, 1, 0);
            g.ScaleTransform(2, 2);
            Assert.That(() => g.DrawCachedBitmap(cached, 0, 0), Throws.InvalidOperationException);
        });
    }
}
