using System.Drawing.Imaging;
using System.Drawing.Imaging.Effects;

namespace LayoutWeaver.Drawing.Tests.Images;

/// <summary>What version 9 of System.Drawing added.</summary>
public class NewerImagingTests
{
    [Test]
    public void AnEffectChangesItsAreaOrJustWhatIsDrawn()
    {
        using var bitmap = Picture.Parse("W#W");
        using var invert = new InvertEffect();

        Picture.Expect("#W#", g => g.DrawImage(bitmap, invert));
        bitmap.ApplyEffect(invert, new Rectangle(1, 0, 2, 1));

        Assert.That(bitmap.Rows(), Is.EqualTo("WW#"));
    }

    [Test]
    public void ALookupTableMapsEachChannel()
    {
        using var bitmap = Picture.Parse("W");
        using var effect = new ColorLookupTableEffect(Table(1), Table(2), Table(3), Table(255));

        bitmap.ApplyEffect(effect);

        Assert.That(bitmap.At(0, 0), Is.EqualTo(0xFF010203));

        static byte[] Table(byte value) => [.. Enumerable.Repeat(value, 256)];
    }

    [Test]
    public void ABlurSpreadsAnEdge()
    {
        using var bitmap = Picture.Parse("WWWWWWWW########");
        using var blur = new BlurEffect(3, expandEdge: false);

        bitmap.ApplyEffect(blur);

        Assert.That(bitmap.Rows(), Does.Match(@"^W+\+{4,}#+$"));
    }

    [Test]
    public void AnEffectOfNoStrengthChangesNothing()
    {
        using var original = Picture.Noise(8, 8);
        using var bitmap = (Bitmap)original.Clone();
        Effect[] effects =
        [
            new BrightnessContrastEffect(0, 0), new ColorBalanceEffect(0, 0, 0), new LevelsEffect(100, 0, 0),
            new TintEffect(120, 0), new SharpenEffect(2, 0), new MidtoneCurveEffect(CurveChannel.All, 0),
            new ShadowCurveEffect(CurveChannel.All, 0), new WhiteSaturationCurveEffect(CurveChannel.All, 255),
        ];

        Array.ForEach(effects, effect => bitmap.ApplyEffect(effect));

        Assert.That(bitmap.Pixels(), Is.EqualTo(original.Pixels()));
    }

    [Test]
    public void EachEffectMovesItsTonesTheDocumentedWay()
    {
        Assert.That(Signs(new BrightnessContrastEffect(20, 0)), Is.EqualTo("+++ +++"));
        Assert.That(Signs(new BrightnessContrastEffect(0, 50)), Is.EqualTo("--- +++"));
        Assert.That(Signs(new ContrastCurveEffect(CurveChannel.Red, -50)), Is.EqualTo("+00 -00"));
        Assert.That(Signs(new ColorBalanceEffect(20, 0, -20)), Is.EqualTo("+0- +0-"));
        Assert.That(Signs(new TintEffect(240, 20)), Is.EqualTo("--+ --+"));
        Assert.That(Signs(new LevelsEffect(90, 0, 10)), Is.EqualTo("--- +++"));
        Assert.That(Signs(new ExposureCurveEffect(CurveChannel.Green, -9)), Is.EqualTo("0-0 0-0"));
        Assert.That(Signs(new HighlightCurveEffect(CurveChannel.Blue, 50)), Is.EqualTo("000 00+"));
        Assert.That(Signs(new ShadowCurveEffect(CurveChannel.All, 50)), Is.EqualTo("+++ 000"));
        Assert.That(Signs(new MidtoneCurveEffect(CurveChannel.All, 50)), Is.EqualTo("+++ +++"));
        Assert.That(Signs(new BlackSaturationCurveEffect(CurveChannel.All, 15)), Is.EqualTo("--- ---"));
        Assert.That(Signs(new SharpenEffect(2, 50)), Is.EqualTo("--- +++"));
        Assert.That(() => new ContrastCurveEffect(CurveChannel.All, 101), Throws.ArgumentException);

        // Which way the red, green and blue of a dark and of a light gray move.
        static string Signs(Effect effect)
        {
            int[] grays = [64, 192];
            using var bitmap = new Bitmap(2, 1);
            bitmap.SetPixel(0, 0, Color.FromArgb(64, 64, 64));
            bitmap.SetPixel(1, 0, Color.FromArgb(192, 192, 192));
            bitmap.ApplyEffect(effect);
            return string.Join(' ', bitmap.Pixels().Zip(grays, (pixel, gray) => string.Concat(
                BitConverter.GetBytes(pixel).Take(3).Reverse().Select(value => "-0+"[Math.Sign(value - gray) + 1]))));
        }
    }

    [TestCase(DitherType.Solid, 0)]
    [TestCase(DitherType.Ordered8x8, 64)]
    [TestCase(DitherType.ErrorDiffusion, 64)]
    public void DitheringKeepsTheMeanTone(DitherType dither, int whites)
    {
        using var bitmap = Picture.Draw(16, 16, g => g.Clear(Color.FromArgb(64, 64, 64)));

        bitmap.ConvertFormat(PixelFormat.Format1bppIndexed, dither, PaletteType.FixedBlackAndWhite);

        Assert.That(bitmap.Rows().Count('W'), Is.EqualTo(whites).Within(6));
    }

    [Test]
    public void AnOptimalPaletteHoldsTheColorsOfASimpleImage()
    {
        using var bitmap = Picture.Parse("RGBR");

        bitmap.ConvertFormat(PixelFormat.Format4bppIndexed);

        Assert.That((bitmap.Rows(), bitmap.Palette.Entries.Length), Is.EqualTo(("RGBR", 3)));
    }
}
