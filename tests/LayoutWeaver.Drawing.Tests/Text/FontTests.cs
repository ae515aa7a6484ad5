using System.Drawing.Interop;

namespace LayoutWeaver.Drawing.Tests.Text;

public class FontTests : BoxFontTests
{
    [TestCase(GraphicsUnit.Point, 15, 24, 48)]
    [TestCase(GraphicsUnit.Inch, 0.5f, 57.6f, 115.2f)]
    [TestCase(GraphicsUnit.Millimeter, 25.4f, 115.2f, 230.4f)]
    [TestCase(GraphicsUnit.Document, 300, 115.2f, 230.4f)]
    [TestCase(GraphicsUnit.Pixel, 20, 24, 24)]
    [TestCase(GraphicsUnit.World, 20, 24, 24)]
    public void HeightIsTheLineSpacingAtAResolution(GraphicsUnit unit, float size, float at96, float at192)
    {
        using var font = new Font(Family, size, unit);

        Assert.That(new[] { font.GetHeight(Graphics), font.GetHeight(192) }, Is.EqualTo([at96, at192]).Within(0.001));
    }

    [Test]
    public void APhysicalSizeIsExpressedInPageUnits()
    {
        using var font = new Font(Family, 72);
        Graphics.PageUnit = GraphicsUnit.Millimeter;
        Graphics.PageScale = 2;

        Assert.That(font.GetHeight(Graphics), Is.EqualTo(1.2 * 25.4 / 2).Within(0.001));
    }

    [Test]
    public void ACloneIsEqualAndIndependent()
    {
        var original = new Font(Family, 12, FontStyle.Bold | FontStyle.Strikeout);
        using var clone = (Font)original.Clone();

        Assert.That(clone, Is.EqualTo(original));
        original.Dispose();
        Assert.That((clone.Height, clone.SizeInPoints), Is.EqualTo((20, 12f)));
    }

    [Test]
    public void DisplayIsNoUnitForAFont() =>
        Assert.That(() => new Font(Family, 10, GraphicsUnit.Display), Throws.ArgumentException);

    [Test]
    public void ALogFontDescribesTheFontOnTheDevice()
    {
        using var font = new Font(Family, 9, FontStyle.Bold | FontStyle.Underline);
        Graphics.ScaleTransform(2, 2);
        Graphics.RotateTransform(90);

        font.ToLogFont(out LOGFONT logFont, Graphics);

        Assert.That((logFont.lfHeight, logFont.lfWeight, logFont.lfEscapement), Is.EqualTo((-24, 700, 2700)));
        Assert.That((logFont.lfItalic, logFont.lfUnderline), Is.EqualTo(((byte)0, (byte)1)));
        Assert.That(logFont.lfFaceName.ToString().TrimEnd('\0'), Is.EqualTo("Boxes"));
    }

    [TestCase(-16, 16)]
    [TestCase(18, 16)]
    public void ALogFontGivesTheEmSizeOrTheCellHeight(int height, float size)
    {
        var logFont = new LOGFONT { lfHeight = height, lfWeight = 700, lfItalic = 1 };
        "Arial".CopyTo(logFont.lfFaceName);

        using var font = Font.FromLogFont(in logFont);

        Assert.That((font.Name, font.Size, font.Unit), Is.EqualTo(("Arial", size, GraphicsUnit.World)));
        Assert.That(font.Style, Is.EqualTo(FontStyle.Bold | FontStyle.Italic));
    }
}
