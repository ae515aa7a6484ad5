using System.Drawing.Imaging;
using System.Text;
using static LayoutWeaver.Drawing.Tests.Metafiles.Files;

namespace LayoutWeaver.Drawing.Tests.Metafiles;

public class EmfTests
{
    private const int SelectObject = 37, SaveDC = 33, RestoreDC = 34, Rectangle = 43, StockObject = int.MinValue;
    private const int SRCCOPY = 0xCC_0020, SRCAND = 0x88_00C6, SRCPAINT = 0xEE_0086, PATINVERT = 0x5A_0049;

    private static readonly int[] Identity = [F(1), 0, 0, F(1), 0, 0];
    private static readonly int[][] RedWithoutPen =
        [[39, 1, 0, Red, 0], [SelectObject, 1], [SelectObject, StockObject | 8]];

    /// <summary>Text, paths, bitmaps and clips together, for the tests that damage a file.</summary>
    internal static byte[] Sample => Emf(
        40,
        40,
        [
            .. RedWithoutPen, [SaveDC], [30, 2, 2, 38, 38], [42, 0, 0, 30, 20],
            [38, 2, 1, 3, 0, Blue], [SelectObject, 2],
            [47, 0, 0, 30, 30, 30, 0, 0, 0], [59], [27, 0, 0], [88, 0, 0, 0, 0, 3, Pair(9, 0), Pair(9, 9), Pair(0, 9)],
            [60], [63, 0, 0, 0, 0], [RestoreDC, -1], Font(-12), [SelectObject, 3], Text(2, 20, "ab", 9),
            StretchDIBits(SRCCOPY, 0xFF_0000, 0xFF), [118, 0, 0, 0, 0, 2, 1, 0, 0, 0, -1, 0, 9, 9, 0, -1, 0, 1],
        ]);

    [Test]
    public void AFileLoadsAsAMetafileWithItsSizeAndFormat()
    {
        using var image = Image.FromStream(new MemoryStream(Emf(40, 20)));

        Assert.That(image, Is.TypeOf<Metafile>());
        Assert.That((image.Size, image.RawFormat), Is.EqualTo((new Size(40, 20), ImageFormat.Emf)));
        Assert.That(image.HorizontalResolution, Is.EqualTo(254).Within(0.01));
        Assert.That(image.PhysicalDimension.Width, Is.EqualTo(400).Within(0.1));
        Assert.That(image.PropertyIdList, Is.Empty);
    }

    [Test]
    public void ABitmapAPngAThumbnailAndATextureCanBeMadeOfOne()
    {
        var file = Emf(4, 2, [.. RedWithoutPen, [Rectangle, 0, 0, 2, 2]]);
        using var metafile = Load(file);
        using var bitmap = new Bitmap(new MemoryStream(file));

        Assert.That((bitmap.Rows(), bitmap.RawFormat), Is.EqualTo(("RR.. RR..", ImageFormat.Emf)));
        Assert.That(Picture.Decode(metafile.Encode(ImageFormat.Png)).Rows(), Is.EqualTo("RR.. RR.."));
        Assert.That(((Bitmap)metafile.GetThumbnailImage(2, 1, null, 0)).Rows(), Is.EqualTo("R."));
        Picture.Expect("RR..RR", g => g.FillRectangle(new TextureBrush(metafile), 0, 0, 6, 1));
    }

    [Test]
    public void AShapeIsFilledWithTheBrushAndOutlinedWithThePen() =>
        Expect("####. #RR#. ####.", Emf(5, 3, [39, 1, 0, Red, 0], [SelectObject, 1], [Rectangle, 0, 0, 3, 2]));

    [Test]
    public void TheWindowIsMappedToTheViewport() => Expect(
        ".... ..RR",
        Emf(4, 2, [
            .. RedWithoutPen, [17, 8], [9, 400, -200], [11, 4, 2], [10, 0, 200], [Rectangle, 200, 0, 400, 100]]));

    [Test]
    public void RestoringUndoesAClipAndATransform() => Expect(
        ".R.. R...",
        Emf(4, 2, [
            .. RedWithoutPen, [SaveDC], [35, F(1), 0, 0, F(1), F(1), 0], [30, 0, 0, 2, 1], [29, 1, 0, 2, 1],
            [Rectangle, -9, -9, 9, 9], [RestoreDC, -1], [Rectangle, 0, 1, 1, 2]]));

    [TestCase(1, "RRR R.R RRR")]
    [TestCase(2, "RRR RRR RRR")]
    public void APathIsFilledByTheFillMode(int mode, string rows) => Expect(
        rows,
        Emf(3, 3, [
            .. RedWithoutPen, [19, mode], [59], [Rectangle, 0, 0, 3, 3], [Rectangle, 1, 1, 2, 2], [60],
            [62, 0, 0, 0, 0]]));

    [TestCase(1, true)]
    [TestCase(2, false)]
    public void APieGoesRoundInTheArcDirection(int direction, bool coversTopRight)
    {
        using var picture =
            Play(Emf(20, 20, [.. RedWithoutPen, [57, direction], [47, 0, 0, 20, 20, 20, 10, 10, 0]]), 20, 20);

        Assert.That((picture.At(14, 6) != 0, picture.At(6, 14) != 0), Is.EqualTo((coversTopRight, !coversTopRight)));
    }

    [Test]
    public void ABitmapIsStoredFromItsBottomRowUp() =>
        Expect("B R", Emf(1, 2, StretchDIBits(SRCCOPY, 0xFF_0000, 0xFF)));

    [TestCase(116, Red, "B .", TestName = "TransparentBltLeavesOutOneColour")]
    [TestCase(114, 0xFF_0000, "B R", TestName = "AlphaBlendWithoutAlphaIsOpaque")]
    [TestCase(114, 0x01FF_0000, ". .", TestName = "AlphaBlendTakesTheFourthByteWhenAsked")]
    [TestCase(77, SRCCOPY, "B R", TestName = "StretchBltCopies")]
    public void Transfers(int type, int operation, string rows) => Expect(
        rows,
        Emf(1, 2, [
            type, 0, 0, 0, 0, 0, 0, 1, 2, operation, 0, 0, .. Identity, 0, 0, 108, 40, 148, 8, 1, 2,
            .. StretchDIBits(SRCCOPY, 0xFF_0000, 0xFF)[^12..]]));

    [TestCase(0xAACC, "B .")]
    [TestCase(0xCCAA, ". R")]
    public void MaskBltCopiesThroughItsMask(int operations, string rows) => Expect(
        rows,
        Emf(1, 2, [
            78, 0, 0, 0, 0, 0, 0, 1, 2, operations << 16, 0, 0, .. Identity, 0, 0, 128, 40, 168, 8,
            0, 0, 0, 176, 40, 216, 8, .. StretchDIBits(SRCCOPY, 0xFF_0000, 0xFF)[^12..],
            40, 1, 2, Pair(1, 1), 0, 0, 0, 0, 0, 0, 0, 0x80]));

    [Test]
    public void SetDIBitsToDeviceCopiesPixelForPixel() => Expect(
        ".B .R",
        Emf(2, 2, [
            80, 0, 0, 0, 0, 1, 0, 0, 0, 1, 2, 76, 40, 116, 8, 0, 0, 2,
            .. StretchDIBits(SRCCOPY, 0xFF_0000, 0xFF)[^12..]]));

    [Test]
    public void ARegionCanBeFramed() => Expect(
        "RRR R.R RRR",
        Emf(3, 3, [.. RedWithoutPen, [72, 0, 0, 0, 0, 48, 1, 1, 1, 32, 1, 1, 16, 0, 0, 3, 3, 0, 0, 3, 3]]));

    [Test]
    public void AMaskAndASpriteLeaveTheRestTransparent() =>
        Expect(". R", Emf(1, 2, StretchDIBits(SRCAND, 0, 0xFF_FFFF), StretchDIBits(SRCPAINT, 0xFF_0000, 0)));

    [Test]
    public void InvertingTwiceAroundAMaskPaintsThroughIt()
    {
        int[] invert = [76, 0, 0, 0, 0, 0, 0, 1, 2, PATINVERT, 0, 0, .. Identity, 0, 0, 0, 0, 0, 0];

        Expect(". R", Emf(1, 2, [.. RedWithoutPen, invert, StretchDIBits(SRCAND, 0, 0xFF_FFFF), invert]));
        Assert.That(
            () => Play(
                Emf(1, 2, invert), 1, 2), Throws.TypeOf<NotSupportedException>().With.Message.Contains("invert"));
    }

    [TestCase(0, 50, 0)]
    [TestCase(6, 20, 0)]
    [TestCase(2 | 8, -10, -20)]
    public void TextIsPlacedByItsAlignmentAndItsOwnSpacing(int alignment, int left, int rise)
    {
        // The opaque background shows the cell, whose size does not depend on the font.
        var file = Emf(120, 50, Font(20), [SelectObject, 3], [25, Red], [22, alignment], Text(50, 25, "ab", 30));
        using var picture = Play(file, 120, 50);
        var row = picture.Rows().Split(' ')[25 + rise + 2];

        Assert.That((row.IndexOf('R'), row.LastIndexOf('R')), Is.EqualTo((Math.Max(left, 0), left + 59)));
        Assert.That(picture.Pixels().Count(pixel => pixel is not (0 or 0xFFFF0000)), Is.GreaterThan(20));
    }

    [TestCase(0)]
    [TestCase(900)]
    public void TextStaysReadableWhenTheYAxisPointsUpAndTurnsTheOtherWay(int tenths)
    {
        int[][] text = [[12, 25, 35], [SelectObject, 3], [22, 24], Text(0, 0, "Py", 15)];
        using var plain = Play(Emf(60, 60, [Font(-20, tenths), .. text]), 60, 60);
        using var flipped = Play(Emf(60, 60, [[17, 8], [11, 1, -1], Font(-20, -tenths), .. text]), 60, 60);

        Assert.That(flipped.Rows(), Is.EqualTo(plain.Rows()).And.Contains("#"));
    }

    [Test]
    public void ImageAttributesRecolourTheBrushes()
    {
        using var metafile = Load(Emf(2, 1, [.. RedWithoutPen, [Rectangle, 0, 0, 2, 1]]));
        using var attributes = new ImageAttributes();
        attributes.SetBrushRemapTable([new ColorMap { OldColor = Color.Red, NewColor = Color.Blue }]);

        Picture.Expect("B.", g => g.DrawImage(metafile, new(0, 0, 1, 1), 0, 0, 1, 1, GraphicsUnit.Pixel, attributes));
    }

    [Test]
    public void ARecordThatIsNotBuiltIsNamedOnceTheRestIsDrawn()
    {
        using var metafile = Load(Emf(2, 1, [[53, 0, 0, 0, 0], .. RedWithoutPen, [Rectangle, 0, 0, 1, 1]]));

        Picture.Expect("R.", g => Assert.That(
            () => g.DrawImage(metafile, 0, 0, 2, 1),
            Throws.TypeOf<NotSupportedException>().With.Message.Contains("EMR_EXTFLOODFILL")));
    }

    [Test]
    public void ACallThatGdiWouldRefuseIsPassedOver() => Expect(
        "R.",
        Emf(2, 1, [
            .. RedWithoutPen, [RestoreDC, -1], [SelectObject, 7], [45, .. new int[8]], [Rectangle, 0, 0, 1, 1]]));

    [Test]
    public void EnumeratingDrawsOnlyTheRecordsThatArePlayed()
    {
        using var metafile = Load(Emf(2, 1, [.. RedWithoutPen, [Rectangle, 0, 0, 1, 1], [Rectangle, 1, 0, 2, 1]]));
        var seen = new List<EmfPlusRecordType>();

        Picture.Expect(
            ".R", g => g.EnumerateMetafile(metafile, new Rectangle(0, 0, 2, 1), (type, flags, size, data, _) =>
        {
            var bytes = new byte[size];
            System.Runtime.InteropServices.Marshal.Copy(data, bytes, 0, size);
            seen.Add(type);
            if (seen.Count != 5)
            {
                metafile.PlayRecord(type, flags, size, bytes);
            }

            return true;
        }));
        Assert.That(
            string.Join(' ', seen.Select(type => (int)type)), Is.EqualTo("1 39 37 37 43 43 14"));
    }

    private static int[] Font(int height, int turn = 0) =>
        [82, 3, height, 0, turn, turn, 400, 0, 0, .. Words(Encoding.Unicode.GetBytes("Arial".PadRight(32, '\0')))];

    /// <summary>Two characters.</summary>
    private static int[] Text(int x, int y, string text, int step) =>
        [84, 0, 0, 0, 0, 1, 0, 0, x, y, 2, 76, 0, 0, 0, 0, 0, 80, Pair(text[0], text[1]), step, step];

    /// <summary>A bitmap that is one pixel wide and two high.</summary>
    private static int[] StretchDIBits(int operation, int bottom, int top) =>
    [
        81, 0, 0, 0, 0, 0, 0, 0, 0, 1, 2, 80, 40, 120, 8, 0, operation, 1, 2,
        40, 1, 2, Pair(1, 32), 0, 0, 0, 0, 0, 0, bottom, top,
    ];
}
