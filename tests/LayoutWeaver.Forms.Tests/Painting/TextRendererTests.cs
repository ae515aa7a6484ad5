namespace LayoutWeaver.Forms.Tests.Painting;

public class TextRendererTests : FormTest
{
    private static Font Font => Control.DefaultFont;

    [TestCase("Marlett")]
    [TestCase("Webdings")]
    public void TheZeroOfASymbolFontIsTheBarOfAMinimizeButton(string family)
    {
        var label = new Label { Text = "0", Font = Own(new Font(family, 24)), Size = new Size(60, 60) };
        (label.BackColor, label.UseCompatibleTextRendering) = (Color.White, false);

        var ink = Picture(Shown(label)).Ink();

        Assert.That(ink.Width, Is.GreaterThan(2 * ink.Height));
    }

    [Test]
    public void TheDefaultFontScalesAsOnWindows()
    {
        var form = Own(new Form { AutoScaleMode = AutoScaleMode.Font });

        Assert.That((Font.Name, Font.SizeInPoints), Is.EqualTo(("Segoe UI", 9f)));
        Assert.That(form.CurrentAutoScaleDimensions, Is.EqualTo(new SizeF(7, 15)));
    }

    [TestCase("one two", TextFormatFlags.Default, 1)]
    [TestCase("one\r\ntwo\nthree", TextFormatFlags.Default, 3)]
    [TestCase("one\r\ntwo", TextFormatFlags.SingleLine, 1)]
    [TestCase("mmm mmm", TextFormatFlags.WordBreak, 2)]
    [TestCase("mmmmmm", TextFormatFlags.WordBreak, 1)]
    [TestCase("mmmmmm", TextFormatFlags.WordBreak | TextFormatFlags.TextBoxControl, 2)]
    public void LinesBreakAsTheFlagsSay(string text, TextFormatFlags flags, int lines) =>
        Assert.That(TextRenderer.MeasureText(text, Font, new Size(55, 0), flags).Height, Is.EqualTo(15 * lines));

    [Test]
    public void AMnemonicTakesNoRoomUnlessPrefixesAreOff()
    {
        static int Width(string text, TextFormatFlags flags) =>
            TextRenderer.MeasureText(text, Font, Size.Empty, flags).Width;

        Assert.That(
            Width("&Open", default),
            Is.EqualTo(Width("Open", default)).And.LessThan(Width("&Open", TextFormatFlags.NoPrefix)));
    }

    [Test]
    public void TextFitsOnOneLineInTheWidthItWasMeasuredAt()
    {
        const string Text = "The quick brown fox, 1234.";
        var size = TextRenderer.MeasureText(Text, Font);

        Assert.That(TextRenderer.MeasureText(Text, Font, size, TextFormatFlags.WordBreak), Is.EqualTo(size));
    }

    [TestCase(TextFormatFlags.Default, 0, 0)]
    [TestCase(TextFormatFlags.HorizontalCenter | TextFormatFlags.VerticalCenter, 1, 1)]
    [TestCase(TextFormatFlags.Right | TextFormatFlags.Bottom | TextFormatFlags.SingleLine, 2, 2)]
    [TestCase(TextFormatFlags.RightToLeft, 0, 0)]
    [TestCase(TextFormatFlags.RightToLeft | TextFormatFlags.Right, 2, 0)]
    public void TextIsAlignedInItsBox(TextFormatFlags flags, int column, int row)
    {
        var box = new Rectangle(0, 0, 90, 90);

        var ink = Draw(graphics => TextRenderer.DrawText(graphics, "H", Font, box, Color.Black, flags)).Ink();

        Assert.That((ink.Left / 30, ink.Top / 30, ink.IsEmpty), Is.EqualTo((column, row, false)));
    }

    [Test]
    public void TextIsClippedToItsBoxUnlessToldOtherwise()
    {
        int Right(TextFormatFlags flags) => Draw(graphics =>
            TextRenderer.DrawText(
                graphics, "MMMMMM", Font, new Rectangle(0, 0, 30, 20), Color.Black, flags)).Ink().Right;

        Assert.That(Right(default), Is.InRange(25, 30));
        Assert.That(Right(TextFormatFlags.NoClipping), Is.GreaterThan(50));
    }

    [Test]
    public void TheClipAndTranslationOfAGraphicsCanBeKept()
    {
        const TextFormatFlags Keep =
            TextFormatFlags.PreserveGraphicsClipping | TextFormatFlags.PreserveGraphicsTranslateTransform;
        var picture = Draw(graphics =>
        {
            graphics.TranslateTransform(20, 30);
            graphics.SetClip(new Rectangle(5, 0, 10, 2));
            TextRenderer.DrawText(graphics, "aaaaaa", Font, Point.Empty, Color.Black, Color.Red, Keep);
        });

        Assert.That(picture.Extent(Pixels.Red), Is.EqualTo(new Rectangle(25, 30, 10, 2)));
    }

    private Bitmap Draw(Action<Graphics> draw)
    {
        var bitmap = Own(new Bitmap(90, 90));
        using var graphics = Graphics.FromImage(bitmap);
        graphics.Clear(Color.White);
        draw(graphics);
        return bitmap;
    }
}
