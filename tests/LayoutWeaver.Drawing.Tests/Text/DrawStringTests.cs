using System.Drawing.Drawing2D;
using System.Drawing.Text;
using static System.Drawing.StringAlignment;
using static System.Drawing.StringFormatFlags;

namespace LayoutWeaver.Drawing.Tests.Text;

public class DrawStringTests : BoxFontTests
{
    private static readonly RectangleF Box = new(10, 10, 100, 80);

    [TestCase(Near, Near, 0, 12, 14)]
    [TestCase(Center, Center, 0, 52, 44)]
    [TestCase(Far, Far, 0, 92, 74)]
    [TestCase(Near, Near, DirectionRightToLeft, 92, 14)]
    [TestCase(Far, Near, DirectionRightToLeft, 12, 14)]
    public void AlignsInABox(StringAlignment across, StringAlignment down, StringFormatFlags flags, int x, int y)
    {
        (Format.Alignment, Format.LineAlignment, Format.FormatFlags) = (across, down, flags);

        Graphics.DrawString("ab", Font, Black, Box, Format);

        Assert.That(Ink(), Is.EqualTo(new Rectangle(x, y, 16, 12)));
    }

    [TestCase(Near, 52, 54)]
    [TestCase(Center, 42, 44)]
    [TestCase(Far, 32, 34)]
    public void AlignsAboutAPoint(StringAlignment alignment, int x, int y)
    {
        Format.Alignment = Format.LineAlignment = alignment;

        Graphics.DrawString("ab", Font, Black, 50, 50, Format);

        Assert.That(Ink(), Is.EqualTo(new Rectangle(x, y, 16, 12)));
    }

    [TestCase(DirectionVertical, 14)]
    [TestCase(DirectionVertical | DirectionRightToLeft, 94)]
    public void VerticalTextRunsDownFromTheNearSide(StringFormatFlags flags, int x)
    {
        Format.FormatFlags = flags;

        Graphics.DrawString("abc", Font, Black, Box, Format);

        Assert.That(Ink(), Is.EqualTo(new Rectangle(x, 12, 12, 26)));
    }

    [TestCase(NoWrap, 23, 6)]
    [TestCase(NoWrap | NoClip, 36, 12)]
    [TestCase(LineLimit, 0, 0)]
    public void ClipsToTheBox(StringFormatFlags flags, int width, int height)
    {
        Format.FormatFlags = flags;

        Graphics.DrawString("abcd", Font, Black, new RectangleF(0, 0, 25, 10), Format);

        Assert.That(Ink().Size, Is.EqualTo(new Size(width, height)));
    }

    [Test]
    public void FollowsTheTransformAndTheClip()
    {
        Graphics.SetClip(new Rectangle(0, 0, 100, 30));
        Graphics.ScaleTransform(2, 2);

        Graphics.DrawString("a", Font, Black, 5, 5, Format);

        Assert.That(Ink(), Is.EqualTo(new Rectangle(14, 18, 12, 12)));
    }

    [TestCase(FontStyle.Underline, 18)]
    [TestCase(FontStyle.Strikeout, 10)]
    public void DrawsLinesThroughTheGapsToo(FontStyle style, int y)
    {
        using var font = new Font(Font, style);

        Graphics.DrawString("a b", font, Black, 0, 0, Format);

        Assert.That(Enumerable.Range(0, 32).Count(x => Bitmap.GetPixel(x, y).A == 255), Is.EqualTo(30));
    }

    [TestCase(HotkeyPrefix.Show, 255)]
    [TestCase(HotkeyPrefix.Hide, 0)]
    public void UnderlinesTheHotkeyAlone(HotkeyPrefix prefix, int alpha)
    {
        Format.HotkeyPrefix = prefix;

        Graphics.DrawString("a&b&&", Font, Black, 0, 0, Format);

        Assert.That(new[] { 5, 15, 25 }.Select(x => Bitmap.GetPixel(x, 18).A), Is.EqualTo([0, alpha, 0]));
    }

    [TestCase(FontStyle.Bold)]
    [TestCase(FontStyle.Italic)]
    public void SimulatesAStyleThatTheFamilyLacks(FontStyle style)
    {
        using var font = new Font(Family, 100, style, GraphicsUnit.Pixel);

        Graphics.DrawString("a", font, Black, 0, 0, Format);

        Assert.That(Ink().Width, Is.InRange(32, 46));
    }

    [TestCase(TextRenderingHint.SingleBitPerPixel, false)]
    [TestCase(TextRenderingHint.SingleBitPerPixelGridFit, false)]
    [TestCase(TextRenderingHint.AntiAlias, true)]
    [TestCase(TextRenderingHint.AntiAliasGridFit, true)]
    [TestCase(TextRenderingHint.ClearTypeGridFit, true)]
    public void TheHintDecidesWhetherEdgesAreSmooth(TextRenderingHint hint, bool smooth)
    {
        Graphics.TextRenderingHint = hint;

        Graphics.DrawString("ab", Font, Black, 0.5f, 0.5f, Format);

        Assert.That(PixelsOf(Bitmap), Has.Member(Color.Black.ToArgb()));
        Assert.That(PixelsOf(Bitmap).Any(pixel => pixel >>> 24 is > 0 and < 255), Is.EqualTo(smooth));
    }

    [Test]
    public void AGradientStaysWhereItIsInTheWorld()
    {
        using var brush = new LinearGradientBrush(new Point(0, 0), new Point(120, 0), Color.Black, Color.Red);

        Graphics.DrawString("a", Font, brush, 85, 0, Format);

        Assert.That(Bitmap.GetPixel(90, 10).R, Is.EqualTo(255 * 90 / 120).Within(3));
    }

    [Test]
    public void APathGetsTheOutlinesWhereTheyWouldBeDrawn()
    {
        using var path = new GraphicsPath();
        Format.Alignment = Far;

        path.AddString("a b", Family, (int)FontStyle.Regular, 20, Box, Format);

        Assert.That(Rectangle.Round(path.GetBounds()), Is.EqualTo(new Rectangle(82, 14, 26, 12)));
        Assert.That((path.IsVisible(85, 20), path.IsVisible(95, 20)), Is.EqualTo((true, false)));
    }

    [Test]
    public void ThreadsDrawTheSameBytes()
    {
        var pictures = new int[8][];

        Parallel.For(0, pictures.Length, index =>
        {
            using var bitmap = new Bitmap(100, 50);
            using var graphics = Graphics.FromImage(bitmap);
            using var font = new Font("Georgia", 9, FontStyle.Bold);
            using var brush = new SolidBrush(Color.Navy);
            graphics.DrawString("Wrapped text, שלום and 你好", font, brush, new RectangleF(0, 0, 100, 50));
            pictures[index] = PixelsOf(bitmap);
        });

        Assert.That(pictures[0], Has.Some.Not.Zero);
        Assert.That(pictures.Select(picture => picture.SequenceEqual(pictures[0])), Is.All.True);
    }
}
