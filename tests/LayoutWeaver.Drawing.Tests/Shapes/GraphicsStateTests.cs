using System.Drawing.Drawing2D;
using System.Drawing.Imaging;

namespace LayoutWeaver.Drawing.Tests.Shapes;

public sealed class GraphicsStateTests
{
    private Bitmap bitmap = null!;
    private Graphics graphics = null!;

    [SetUp]
    public void CreateGraphics()
    {
        bitmap = new Bitmap(100, 50);
        graphics = Graphics.FromImage(bitmap);
    }

    [TearDown]
    public void DisposeGraphics()
    {
        graphics.Dispose();
        bitmap.Dispose();
    }

    [Test]
    public void StartsWithTheDefaultsOfGdiPlus()
    {
        Assert.That(
            (graphics.SmoothingMode, graphics.InterpolationMode, graphics.PageUnit, graphics.DpiX),
            Is.EqualTo((SmoothingMode.None, InterpolationMode.Bilinear, GraphicsUnit.Display, 96f)));
        Assert.That(graphics.ClipBounds, Is.EqualTo(new RectangleF(-4194304, -4194304, 8388608, 8388608)));
        Assert.That(graphics.VisibleClipBounds, Is.EqualTo(new RectangleF(0, 0, 100, 50)));
    }

    [Test]
    public void ModesThatAreAliasesReadBackAsWhatTheyStandFor()
    {
        (graphics.SmoothingMode, graphics.InterpolationMode) = (SmoothingMode.HighQuality, InterpolationMode.High);

        Assert.That(graphics.SmoothingMode, Is.EqualTo(SmoothingMode.AntiAlias));
        Assert.That(graphics.InterpolationMode, Is.EqualTo(InterpolationMode.HighQualityBicubic));
    }

    [Test]
    public void InvalidSettingsAreRefusedAndChangeNothing()
    {
        Assert.That(() => graphics.ScaleTransform(0, 1), Throws.ArgumentException);
        Assert.That(() => graphics.PageUnit = GraphicsUnit.World, Throws.ArgumentException);
        Assert.That(() => graphics.PageScale = 0, Throws.ArgumentException);
        Assert.That(() => graphics.SmoothingMode = SmoothingMode.Invalid, Throws.ArgumentException);
        Assert.That(() => graphics.TextContrast = 13, Throws.ArgumentException);
        Assert.That(graphics.Transform.IsIdentity);
    }

    [TestCase(GraphicsUnit.Pixel, 2)]
    [TestCase(GraphicsUnit.Inch, 192)]
    [TestCase(GraphicsUnit.Point, 192 / 72f)]
    [TestCase(GraphicsUnit.Document, 192 / 300f)]
    [TestCase(GraphicsUnit.Millimeter, 192 / 25.4f)]
    public void ThePageTransformFollowsTheWorldTransform(GraphicsUnit unit, float pixels)
    {
        (graphics.PageUnit, graphics.PageScale) = (unit, 2);
        graphics.TranslateTransform(3, 0);

        Assert.That(ToDevice(new PointF(1, 0)).X, Is.EqualTo(4 * pixels).Within(0.001));
    }

    [Test]
    public void TheClipStaysInPlaceWhenTheTransformChanges()
    {
        graphics.SetClip(new Rectangle(10, 10, 20, 200));
        graphics.ScaleTransform(2, 2);

        Assert.That(graphics.ClipBounds, Is.EqualTo(new RectangleF(5, 5, 10, 100)));
        Assert.That(graphics.VisibleClipBounds, Is.EqualTo(new RectangleF(5, 5, 10, 20)));
        Assert.That((graphics.IsVisible(5, 5), graphics.IsVisible(15, 5)), Is.EqualTo((true, false)));
        graphics.TranslateClip(100, 0);
        Assert.That((graphics.IsClipEmpty, graphics.IsVisibleClipEmpty), Is.EqualTo((false, true)));
    }

    [TestCase(CombineMode.Replace, ".##.")]
    [TestCase(CombineMode.Intersect, ".#..")]
    [TestCase(CombineMode.Union, "###.")]
    [TestCase(CombineMode.Xor, "#.#.")]
    [TestCase(CombineMode.Exclude, "#...")]
    [TestCase(CombineMode.Complement, "..#.")]
    public void ClipsCombine(CombineMode mode, string expected) => Picture.Expect(expected, g =>
    {
        g.SetClip(new Rectangle(0, 0, 2, 1));
        g.SetClip(new Rectangle(1, 0, 2, 1), mode);
        g.FillRectangle(Ink.Black, 0, 0, 4, 1);
    });

    [Test]
    public void RestoringAStateDiscardsTheLaterOnes()
    {
        var first = graphics.Save();
        graphics.TranslateTransform(5, 0);
        var second = graphics.Save();

        graphics.Restore(first);
        graphics.Restore(second);

        Assert.That(graphics.Transform.IsIdentity);
    }

    [Test]
    public void AContainerStartsAfreshWithinTheOuterTransformAndClip()
    {
        graphics.SmoothingMode = SmoothingMode.AntiAlias;
        graphics.TranslateTransform(10, 0);
        graphics.SetClip(new Rectangle(0, 0, 20, 20));

        var container = graphics.BeginContainer(new Rectangle(4, 0, 20, 20), new(0, 0, 10, 10), GraphicsUnit.Pixel);
        graphics.ResetClip();

        Assert.That((graphics.Transform.IsIdentity, graphics.SmoothingMode), Is.EqualTo((true, SmoothingMode.None)));
        Assert.That(ToDevice(new PointF(1, 1)), Is.EqualTo(new PointF(16, 2)));
        Assert.That(graphics.VisibleClipBounds, Is.EqualTo(new RectangleF(-2, 0, 10, 10)));
        graphics.EndContainer(container);
        Assert.That((graphics.Transform.OffsetX, graphics.SmoothingMode), Is.EqualTo((10f, SmoothingMode.AntiAlias)));
    }

    [Test]
    public void DrawingOnALockedBitmapIsRefused()
    {
        var data = bitmap.LockBits(new Rectangle(0, 0, 1, 1), ImageLockMode.ReadOnly, bitmap.PixelFormat);

        Assert.That(() => graphics.Clear(Color.Red), Throws.InvalidOperationException);
        bitmap.UnlockBits(data);
    }

    [Test]
    public void AGraphicsOutlivesItsBitmap()
    {
        bitmap.Dispose();

        Assert.That(() => graphics.FillEllipse(Ink.Red, 0, 0, 100, 50), Throws.Nothing);
        Assert.That(() => bitmap.Width, Throws.ArgumentException);
    }

    private PointF ToDevice(PointF point)
    {
        PointF[] points = [point];
        graphics.TransformPoints(CoordinateSpace.Device, CoordinateSpace.World, points);
        return points[0];
    }

    [Test]
    public void TheNearestColourOnSixteenBitsLacksTheLowBits()
    {
        using var bitmap = new Bitmap(1, 1, System.Drawing.Imaging.PixelFormat.Format16bppRgb565);
        using var graphics = Graphics.FromImage(bitmap);

        Assert.That(graphics.GetNearestColor(Color.White), Is.EqualTo(Color.FromArgb(248, 252, 248)));
    }
}
