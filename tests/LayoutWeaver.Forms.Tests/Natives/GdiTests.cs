using System.Runtime.InteropServices;
using static LayoutWeaver.Forms.Tests.Natives.Gdi;

namespace LayoutWeaver.Forms.Tests.Natives;

public class GdiTests : ContextTest
{
    [Test]
    public void TextIsDrawnInTheSelectedFontAndByTheAlignment()
    {
        const int Right = 2;
        var font = CreateFontIndirect(new AutoFont { Height = -20, Face = "Arial" });

        var ink = Draw(dc =>
        {
            _ = (SelectObject(dc, font), SetBkMode(dc, Transparent), SetTextAlign(dc, Right));
            TextOut(dc, 60, 5, "éH", 2);
        }).Ink();

        Assert.That((ink.Right, ink.Width, ink.Height), Is.EqualTo((58, 24, 16)).Within(3));
    }

    [Test]
    public void AFontIsDescribedInEitherCharacterSetAndWithinTheBuffer()
    {
        var font = CreateFontIndirect(new AutoFont { Height = -20, Face = "Tähoma" });
        var (wide, narrow) = (new AutoFont(), Enumerable.Repeat((byte)7, 64).ToArray());

        Assert.That((GetObject(font, Marshal.SizeOf(wide), wide), wide.Face), Is.EqualTo((92, "Tähoma")));
        Assert.That((GetAnsiObject(font, 30, narrow), narrow[28], narrow[30]), Is.EqualTo((30, (int)'T', 7)));
        Assert.That(DeleteObject((int)font), Is.True);
    }

    [Test]
    public void ExtentsStopAtWhatFits()
    {
        var (dc, size, fitting, extents) = (CreateCompatibleDC(0), Size.Empty, new int[1], new int[4]);
        GetTextExtentExPoint(dc, "HHHH", 4, int.MaxValue, fitting, extents, ref size);
        var room = extents[1];

        GetTextExtentExPoint(dc, "HHHH", 4, room, fitting, extents = new int[4], ref size);

        Assert.That((fitting[0], extents[1], extents[2]), Is.EqualTo((2, room, 0)));
        Assert.That(size.Width, Is.EqualTo(2 * room).Within(1));
    }

    [Test]
    public void TheSelectedFontGivesItsTablesGlyphsAndWidths()
    {
        const int Head = 0x6461_6568, MagicOffset = 12, MarkAbsent = 1;
        var (dc, magic, glyphs, widths) = (CreateCompatibleDC(0), new byte[4], new short[2], new int[2]);

        _ = (GetFontData(dc, Head, MagicOffset, magic, 4), GetGlyphIndices(dc, "H\uFFFE", 2, glyphs, MarkAbsent));
        GetCharWidth32(dc, 'H', 'I', widths);

        Assert.That(Convert.ToHexString(magic), Is.EqualTo("5F0F3CF5"));
        Assert.That(GetFontData(dc, 0, 0, null, 0), Is.GreaterThan(GetFontData(dc, Head, 0, null, 0)));
        Assert.That((glyphs[0] > 0, glyphs[1], widths[0] > widths[1]), Is.EqualTo((true, -1, true)));
    }

    [Test]
    public void BitsGoStraightToADeviceFromTheBottom()
    {
        var picture = Draw(dc =>
            _ = SetDIBitsToDevice(dc, 3, 4, 1, 2, 0, 0, 0, 2, [Pixels.Red, Pixels.Blue], Info(1, 2, 32), 0));

        Assert.That((picture.At(3, 4), picture.At(3, 5)), Is.EqualTo((Pixels.Blue, Pixels.Red)));
    }

    [Test]
    public void WhatIsNoFontIsNotAdded() =>
        Assert.That(AddFontMemResourceEx([1, 2, 3], 3, 0, out _), Is.EqualTo(nint.Zero));

    [Test]
    public void ShapesTakeTheContextsOwnColoursItsOriginAndItsClip()
    {
        const int DcBrush = 18, DcPen = 19;
        var picture = Draw(dc =>
        {
            _ = (SelectObject(dc, GetStockObject(DcBrush)), SelectObject(dc, GetStockObject(DcPen)));
            _ = (SetDCBrushColor(dc, RedRef), SetDCPenColor(dc, BlueRef), SetWindowOrgEx(dc, -10, 0, 0));
            _ = ExcludeClipRect(dc, 10, 10, 12, 12);
            RoundRect(dc, 0, 0, 30, 30, 20, 20);
        });

        Assert.That(picture.Extent(Pixels.Blue), Is.EqualTo(new Rectangle(10, 0, 30, 30)));
        Assert.That(
            (picture.At(10, 0), picture.At(20, 10), picture.At(25, 15)),
            Is.EqualTo((Pixels.White, Pixels.White, Pixels.Red)));
    }

    [Test]
    public void APolygonIsFilledWithAHatch()
    {
        var picture = Draw(dc =>
        {
            _ = SelectObject(dc, CreateHatchBrush(style: 0, RedRef));
            Polygon(dc, [new(0, 0), new(40, 0), new(0, 32)], 3);
        });

        Assert.That(Enumerable.Range(4, 16).Count(y => picture.At(3, y) == Pixels.Red), Is.EqualTo(2));
        Assert.That(picture.Extent(Pixels.Red).Right, Is.LessThanOrEqualTo(40));
    }

    [Test]
    public void ARoundRegionLeavesOutItsCornersAndItsLastRow()
    {
        var region = CreateRoundRectRgn(0, 0, 21, 21, 10, 10);

        Assert.That(
            (PtInRegion(region, 0, 0), PtInRegion(region, 10, 19), PtInRegion(region, 10, 20)),
            Is.EqualTo((false, true, false)));
    }

    [TestCase(-2, 32, 0, 8)]
    [TestCase(2, 32, 8, 0)]
    [TestCase(2, 24, 8, 0)]
    public void ASectionsBitsAreItsPixelsInAnyLayout(int height, int depth, int topRow, int bottomRow)
    {
        var (dc, bits) = Section(2, height, depth);

        Marshal.WriteByte(bits, topRow, 0xFF);
        _ = SetPixel(dc, 0, 1, RedRef);

        Assert.That((GetPixel(dc, 0, 0), Marshal.ReadByte(bits, bottomRow + 2)), Is.EqualTo((BlueRef, 0xFF)));
        Assert.That(GetPixel(dc, 2, 0), Is.EqualTo(-1));
        DeleteDC(dc);
    }

    [Test]
    public void BitsAreCopiedOutFromTheBottomAndWithinTheBuffer()
    {
        var picture = Own(new Bitmap(1, 3));
        picture.SetPixel(0, 2, Color.Red);
        picture.SetPixel(0, 1, Color.Blue);
        var bits = new byte[9];

        Assert.That(GetDIBits(0, picture.GetHbitmap(), 0, 2, bits, Info(1, 3, 24), 0), Is.EqualTo(2));
        Assert.That(bits, Is.EqualTo(new byte[] { 0, 0, 255, 0, 255, 0, 0, 0, 0 }));
    }

    [Test]
    public void CopiesStretchMirrorBlendAndKey()
    {
        const int HalfOpaque = 0x80_0000, WithAlpha = 0x1FF_0000;
        var (source, bits) = Section(2, -1, 32);
        Marshal.WriteInt64(bits, unchecked((long)0xFF0000FF_00FF0000));

        var picture = Draw(dc => _ = (
            StretchBlt(dc, 8, 0, -8, 1, source, 0, 0, 2, 1, Copy),
            AlphaBlend(dc, 0, 1, 8, 1, source, 0, 0, 2, 1, HalfOpaque),
            TransparentBlt(dc, 0, 2, 8, 1, source, 0, 0, 2, 1, RedRef),
            AlphaBlend(dc, 0, 3, 8, 1, source, 1, 0, 1, 1, WithAlpha)));

        Assert.That(
            new[] { picture.At(0, 0), picture.At(7, 0), picture.At(0, 2), picture.At(7, 2), picture.At(0, 3) },
            Is.EqualTo(new[] { Pixels.Blue, Pixels.Red, Pixels.White, Pixels.Blue, Pixels.Blue }));
        Assert.That((picture.GetPixel(0, 1).R, picture.GetPixel(0, 1).G), Is.EqualTo((255, 127)).Within(1));
    }

    [Test]
    public void AGradientRunsBetweenItsCorners()
    {
        var picture = Draw(dc => GradientFill(dc, [0, 0, 0xFF00, 0, 64, 32, 0, 0xFF00], 2, [0, 1], 1, mode: 0));

        Assert.That((picture.GetPixel(0, 9).R, picture.GetPixel(32, 9).R), Is.EqualTo((253, 126)).Within(3));
        Assert.That(picture.GetPixel(63, 0).B, Is.GreaterThan(250));
    }

    private static (nint Context, nint Bits) Section(int width, int height, int depth)
    {
        var dc = CreateCompatibleDC(0);
        _ = SelectObject(dc, CreateDIBSection(dc, Info(width, height, depth), 0, out var bits, 0, 0));
        return (dc, bits);
    }

    [DllImport("gdi32")] private static extern int GetFontData(nint dc, int table, int offset, byte[]? data, int size);
    [DllImport("gdi32")] private static extern bool GetCharWidth32(nint dc, int first, int last, int[] widths);

    [DllImport("gdi32", CharSet = CharSet.Unicode)]
    private static extern int GetGlyphIndices(nint dc, string text, int length, short[] glyphs, int flags);

    [DllImport("gdi32")]
    private static extern int SetDIBitsToDevice(
        nint dc, int x, int y, int width, int height, int fromX, int fromY, int first, int rows, int[] bits, int[] info,
        int usage);
}
