using System.Drawing.Drawing2D;
using System.Drawing.Text;

namespace LayoutWeaver.Drawing.Tests.Text;

public class MeasureStringTests : BoxFontTests
{
    [TestCase("abc", 30, 20)]
    [TestCase(" abc  ", 40, 20)]
    [TestCase("a\r\nbcd", 30, 44)]
    [TestCase("a\n", 10, 20)]
    [TestCase("a\tb", 20, 20)]
    public void ATypographicFormatMeasuresAdvancesAndCells(string text, float width, float height) =>
        Assert.That(Measure(text), Is.EqualTo(new SizeF(width, height)));

    [Test]
    public void TheDefaultFormatAddsMarginsAndTracking()
    {
        var size = Graphics.MeasureString("abc", Font);

        Assert.That(new[] { size.Width, size.Height }, Is.EqualTo([(30 * 1.03) + (20 / 3.0), 22.5]).Within(0.001));
    }

    [TestCase(StringFormatFlags.MeasureTrailingSpaces, 50, 20)]
    [TestCase(StringFormatFlags.DirectionVertical, 20, 30)]
    [TestCase(StringFormatFlags.DirectionRightToLeft, 30, 20)]
    public void FlagsChangeTheSize(StringFormatFlags flags, float width, float height)
    {
        Format.FormatFlags = flags;

        Assert.That(Measure("abc  "), Is.EqualTo(new SizeF(width, height)));
    }

    [TestCase(0, 8, 2, 30, 30)]
    [TestCase(StringFormatFlags.NoClip, 8, 2, 30, 44)]
    [TestCase(StringFormatFlags.LineLimit, 4, 1, 30, 20)]
    [TestCase(StringFormatFlags.NoWrap, 11, 1, 50, 20)]
    public void ReportsWhatFitsInABox(StringFormatFlags flags, int characters, int lines, float width, float height)
    {
        Format.FormatFlags = flags;

        var size = Graphics.MeasureString("aaa bbb ccc", Font, new(50, 30), Format, out var fitted, out var filled);

        Assert.That((fitted, filled, size), Is.EqualTo((characters, lines, new SizeF(width, height))));
    }

    [Test]
    public void AHugeBoxDoesNotChangeTheSize(
        [Values(1e8f, int.MaxValue, float.MaxValue, float.PositiveInfinity)] float side,
        [Values(StringAlignment.Center, StringAlignment.Far)] StringAlignment alignment)
    {
        Format.Alignment = Format.LineAlignment = alignment;

        var size = Graphics.MeasureString("abc", Font, new SizeF(side, side), Format);

        Assert.That(size, Is.EqualTo(new SizeF(30, 20)));
    }

    [TestCase("\ta", 45)]
    [TestCase("aaaa\ta", 65)]
    [TestCase("\t\t\t\ta", 105)]
    public void TabStopsAreDistancesAndTheLastRepeats(string text, float width)
    {
        Format.SetTabStops(5, [30, 20]);

        Assert.That(Measure(text).Width, Is.EqualTo(width));
    }

    [TestCase(HotkeyPrefix.None, 50)]
    [TestCase(HotkeyPrefix.Show, 30)]
    [TestCase(HotkeyPrefix.Hide, 30)]
    public void APrefixTakesNoRoom(HotkeyPrefix prefix, float width)
    {
        Format.HotkeyPrefix = prefix;

        Assert.That(Measure("&a&&b").Width, Is.EqualTo(width));
    }

    [Test]
    public void SubstitutesDigits()
    {
        using var fonts = Load(new TestFont { Characters = "١٢", Advance = 400 });
        using var font = new Font(fonts.Families[0], 20, GraphicsUnit.Pixel);
        Format.SetDigitSubstitution(0x401, StringDigitSubstitute.National);

        Assert.That(Graphics.MeasureString("12", font, 0, Format).Width, Is.EqualTo(16));
    }

    [Test]
    public void CharacterRangesFollowWrappingAndAlignment()
    {
        Format.Alignment = StringAlignment.Far;
        Format.SetMeasurableCharacterRanges([new(1, 2), new(3, -2), new(2, 4), new(0, 0)]);
        using var identity = new Matrix();
        RectangleF[] onTwoLines = [new(45, 7, 10, 20), new(35, 31, 20, 20)];

        var regions = Graphics.MeasureCharacterRanges("aaa bb", Font, new RectangleF(5, 7, 50, 60), Format);

        Assert.That(regions[0].GetBounds(Graphics), Is.EqualTo(new RectangleF(35, 7, 20, 20)));
        Assert.That(regions[1].GetBounds(Graphics), Is.EqualTo(new RectangleF(35, 7, 20, 20)));
        Assert.That(regions[2].GetRegionScans(identity), Is.EqualTo(onTwoLines));
        Assert.That(regions[3].IsEmpty(Graphics));
    }

    [Test]
    public void ARangePastTheTextIsRefused()
    {
        Format.SetMeasurableCharacterRanges([new(1, 3)]);

        Assert.That(() => Graphics.MeasureCharacterRanges("abc", Font, default, Format), Throws.ArgumentException);
    }

    private SizeF Measure(string text) => Graphics.MeasureString(text, Font, PointF.Empty, Format);

    [Test]
    public void RangesInABoxOfNegativeSizeStayInfinite()
    {
        using var screen = Graphics.FromHwnd(0);
        using var format = new StringFormat();
        format.SetMeasurableCharacterRanges([new(0, 1)]);

        var ranges = screen.MeasureCharacterRanges("ab", SystemFonts.DefaultFont, new(0, 0, -20, -20), format);

        Assert.That(ranges.Single().IsInfinite(screen));
    }
}
