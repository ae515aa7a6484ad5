using System.Drawing.Imaging;
using static LayoutWeaver.Drawing.Tests.Metafiles.Files;

namespace LayoutWeaver.Drawing.Tests.Metafiles;

public class WmfTests
{
    private const int SelectObject = 0x12D, DeleteObject = 0x1F0, Rectangle = 0x41B, SetWindowExt = 0x20C;

    private static readonly int[][] NoPen = [[0x2FA, 5, 0, 0, 0, 0], [SelectObject, 0]];

    /// <summary>A bitmap of a black and a white pixel, from its header on.</summary>
    private static readonly int[] Dib = [40, 0, 2, 0, 1, 0, 1, 1, .. new int[12], 0, 0, 0xFFFF, 0xFF, 0x40, 0];

    internal static byte[] Sample => Wmf(
        new(40, 40),
        [0x1E], [0x2FA, 1, 2, 0, Red, 0], [SelectObject, 0], [0x2FC, 2, 0, 0xFF, 3], [SelectObject, 1],
        [0x416, 38, 38, 2, 2], [0x538, 2, 3, 3, 0, 0, 9, 0, 0, 9, 20, 20, 30, 20, 20, 30], [0x61C, 4, 4, 30, 30, 5, 5],
        [0x127, -1], [0x2FB, -12, 0, 300, 0, 700, 0x100, 0, 0, 0, 'A' | ('r' << 8), 0], [SelectObject, 2],
        [0xA32, 20, 2, 2, 0, 'a' | ('b' << 8), 9, 9], [0xF43, 0x20, 0xCC, 0, 1, 2, 0, 0, 9, 9, 0, 0, .. Dib]);

    [Test]
    public void APlaceableHeaderGivesTheSize()
    {
        using var metafile = Load(Wmf(new(30, 20)));
        var header = metafile.GetMetafileHeader();

        Assert.That((header.Type, header.Bounds), Is.EqualTo((MetafileType.WmfPlaceable, new Rectangle(0, 0, 30, 20))));
        Assert.That((header.WmfHeader.Version, metafile.RawFormat), Is.EqualTo(((short)0x300, ImageFormat.Wmf)));
    }

    [Test]
    public void WithoutOneTheFirstWindowDoes() =>
        Assert.That(Load(Wmf(null, [SetWindowExt, 20, 30], [SetWindowExt, 5, 5])).Size, Is.EqualTo(new Size(30, 20)));

    [Test]
    public void TheWindowFillsThePicture() => Expect(
        "..RR ....",
        Wmf(new(4, 2), [
            .. NoPen, Brush(Red), [SelectObject, 1], [SetWindowExt, 200, 400], [Rectangle, 100, 400, 0, 200]]));

    [Test]
    public void AnObjectTakesTheLowestFreeIndex() => Expect(
        "BG",
        Wmf(new(2, 1), [
            .. NoPen, Brush(Red), Brush(Green), [DeleteObject, 1], Brush(Blue),
            [SelectObject, 1], [Rectangle, 1, 1, 0, 0], [SelectObject, 2], [Rectangle, 1, 2, 0, 1]]));

    [Test]
    public void APatternBrushTilesItsBitmap() =>
        Expect("#W#W", Wmf(new(4, 1), [.. NoPen, [0x142, 3, 0, .. Dib], [SelectObject, 1], [Rectangle, 1, 4, 0, 0]]));

    [Test]
    public void ABitmapTakesItsColoursFromItsTable() =>
        Expect(".#W", Wmf(new(3, 1), [0xB41, 0x20, 0xCC, 1, 2, 0, 0, 1, 2, 0, 1, .. Dib]));

    [Test]
    public void ARegionClips() => Expect(
        "R.R.",
        Wmf(new(4, 1), [
            .. NoPen, Brush(Red), [SelectObject, 1], [0x6FF, 0, 6, 0, 0, 0, 1, 4, 0, 0, 3, 1, 4, 0, 1, 0, 1, 2, 3, 4],
            [0x12C, 2], [Rectangle, 1, 4, 0, 0]]));

    [TestCase(204, new byte[] { 0xC4, 0xE0 }, "Да")]
    [TestCase(128, new byte[] { 0x93, 0xFA, 0x41 }, "日A")]
    public void TextIsInTheCodePageOfItsFont(int charSet, byte[] bytes, string text)
    {
        var steps = Array.ConvertAll(bytes, _ => new SizeF(1, 0));
        var decoded = LayoutWeaver.Drawing.Metafiles.Classic.CharacterSets.Decode(bytes, charSet, steps);

        Assert.That(decoded.Text, Is.EqualTo(text));
        Assert.That(decoded.Steps!.Select(step => step.Width), Is.EqualTo(new[] { bytes.Length - 1, 1 }));
    }

    [Test]
    public void TheSymbolFontIsSpelledInUnicode()
    {
        var font = new LayoutWeaver.Drawing.Text.LogFont().Resolve(LayoutWeaver.Drawing.Text.Fonts.FontCatalog.Shared);

        Assert.That(
            LayoutWeaver.Drawing.Metafiles.Classic.CharacterSets.FromSymbols("Sp\xA5\xD6\uF0F2\xFF", "Symbol", font),
            Is.EqualTo("Σπ∞√∫ "));
    }

    private static int[] Brush(int color) => [0x2FC, 0, color, color >> 16, 0];
}
