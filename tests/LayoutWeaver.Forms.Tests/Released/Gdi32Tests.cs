using System.Reflection;
using static LayoutWeaver.Forms.Tests.Released.Gdi32;

namespace LayoutWeaver.Forms.Tests.Released;

/// <summary>A rule that names this bridge's class for gdi32 serves every function that it did in 0.1.0.</summary>
public class Gdi32Tests : FormTest
{
    private const int Red = 0xFF, Blue = 0xFF_0000, White = 0xFF_FFFF;
    private const int SIMPLEREGION = 2, COMPLEXREGION = 3;

    private nint context;
    private nint bitmap;

    [SetUp]
    public void OpenContext()
    {
        context = CreateCompatibleDC(0);
        bitmap = CreateCompatibleBitmap(context, 20, 10);
        SelectObject(context, bitmap);
    }

    [TearDown]
    public void CloseContext() => Assert.That(DeleteDC(context) && DeleteObject(bitmap), Is.True);

    [Test]
    public void EveryReleasedFunctionIsImported() => Assert.That(
        typeof(Gdi32).GetMethods(BindingFlags.Public | BindingFlags.Static).Select(method => method.Name),
        Is.SupersetOf(EntryPointTests.MethodsOf("LayoutWeaver.Forms.Natives.Gdi32_Delegate, LayoutWeaver.Forms")
            .Select(signature => signature.Split(' ', '(')[1])));

    [Test]
    public void AContextKeepsItsSettings()
    {
        const int TRANSPARENT = 1, OPAQUE = 2, R2_NOT = 6, R2_COPYPEN = 13, MM_TEXT = 1;
        var saved = SaveDC(context);

        Assert.That((SetTextColor(context, Red), GetTextColor(context)), Is.EqualTo((0, Red)));
        Assert.That((SetBkColor(context, Blue), GetBkColor(context)), Is.EqualTo((White, Blue)));
        Assert.That((SetBkMode(context, TRANSPARENT), SetROP2(context, R2_NOT)), Is.EqualTo((OPAQUE, R2_COPYPEN)));
        Assert.That((SetMapMode(context, MM_TEXT), GetMapMode(context)), Is.EqualTo((MM_TEXT, MM_TEXT)));
        Assert.That((SetTextAlign(context, 0), GetNearestColor(context, Blue)), Is.EqualTo((0, Blue)));
        Assert.That((RestoreDC(context, saved), GetTextColor(context)), Is.EqualTo((true, 0)));
    }

    [Test]
    public void OnlyTheViewportMoves()
    {
        var transform = new float[6];

        SetViewportOrgEx(context, 1, 2, 0);
        OffsetViewportOrgEx(context, 10, 20, out var previous);
        GetViewportOrgEx(context, out var viewport);
        GetWindowOrgEx(context, out var window);
        GetWorldTransform(context, transform);

        Assert.That((previous, viewport, window), Is.EqualTo((new Point(1, 2), new Point(11, 22), Point.Empty)));
        Assert.That(transform, Is.EqualTo(new[] { 1, 0, 0, 1, 0, 0 }));
    }

    [Test]
    public void TheDisplayHasTrueColour()
    {
        const int BITSPIXEL = 12, OBJ_DC = 3, DEFAULT_PALETTE = 15;
        var (display, palette) = (CreateDCW("DISPLAY", null, null, 0), GetStockObject(DEFAULT_PALETTE));

        Assert.That((GetDeviceCaps(display, BITSPIXEL), GetObjectType(display)), Is.EqualTo((32, OBJ_DC)));
        Assert.That((SelectPalette(display, palette, false), RealizePalette(display)), Is.EqualTo((palette, 0)));
    }

    [Test]
    public void ShapesUseThePenAndBrush()
    {
        const int OBJ_PEN = 1;
        var pen = CreatePen(0, 1, Blue);
        SelectObject(context, pen);

        SelectObject(context, CreateSolidBrush(Red));
        Gdi32.Rectangle(context, 0, 0, 4, 4);
        SelectObject(context, CreateBrushIndirect(new LogBrush(0, White, 0)));
        Ellipse(context, 10, 0, 20, 10);
        MoveToEx(context, 1, 8, 0);
        LineTo(context, 5, 8);

        Assert.That(GetCurrentObject(context, OBJ_PEN), Is.EqualTo(pen));
        Assert.That(new[] { At(0, 0), At(2, 2), At(15, 5) }, Is.EqualTo(new[] { Blue, Red, White }));
        Assert.That(new[] { At(0, 8), At(4, 8), At(5, 8) }, Is.EqualTo(new[] { 0, Blue, 0 }));
    }

    [Test]
    public void BlocksAreFilledAndCopied()
    {
        const int PATCOPY = 0xF0_0021, SRCCOPY = 0xCC_0020;
        var (stripes, bits) = (CreateBitmap(2, 1, 1, 1, [0x80, 0]), new byte[2]);
        SelectObject(context, CreatePatternBrush(stripes));

        PatBlt(context, 0, 0, 4, 1, PATCOPY);
        BitBlt(context, 5, 3, 2, 1, context, 1, 0, SRCCOPY);

        Assert.That((GetBitmapBits(stripes, 2, bits), bits[0]), Is.EqualTo((2, 0x80)));
        Assert.That(new[] { At(0, 0), At(1, 0), At(5, 3), At(6, 3) }, Is.EqualTo(new[] { White, 0, 0, White }));
    }

    [Test]
    public void ASectionHasTheSizeOfItsHeader()
    {
        const int HeaderSize = 40, OnePlaneOf32Bits = 0x20_0001;
        int[] header = [HeaderSize, 3, -2, OnePlaneOf32Bits, 0, 0, 0, 0, 0, 0];

        var section = CreateDIBSection(context, header, 0, out var bits, 0, 0);

        Assert.That(bits, Is.Not.Zero);
        header[3] = 0;
        Assert.That(GetDIBits(context, section, 0, 0, 0, header, 0), Is.Not.Zero);
        Assert.That(header[..4], Is.EqualTo(new[] { HeaderSize, 3, 2, OnePlaneOf32Bits }));
    }

    [Test]
    public void RegionsCombineAndClip()
    {
        const int RGN_OR = 2;
        var (region, data) = (CreateRectRgn(0, 0, 2, 2), new int[16]);

        Assert.That(CombineRgn(region, region, CreateRectRgn(4, 4, 8, 9), RGN_OR), Is.EqualTo(COMPLEXREGION));
        Assert.That(GetRegionData(region, 64, data), Is.EqualTo(64));
        Assert.That(data[8..], Is.EqualTo(new[] { 0, 0, 2, 2, 4, 4, 8, 9 }));
        Assert.That(SelectClipRgn(context, region), Is.EqualTo(COMPLEXREGION));
        Assert.That(IntersectClipRect(context, 5, 3, 7, 6), Is.EqualTo(SIMPLEREGION));
        Assert.That((GetClipBox(context, out var clip), clip), Is.EqualTo((SIMPLEREGION, new Box(5, 4, 7, 6))));
        Assert.That(GetClipRgn(context, region), Is.EqualTo(1));
        Assert.That((GetRgnBox(region, out var bounds), bounds), Is.EqualTo((SIMPLEREGION, clip)));
    }

    [Test]
    public void AFontIsDescribedAndMeasured()
    {
        const int LogFontSize = 92, EmSize = 30;
        var (description, metrics) = (new int[LogFontSize / sizeof(int)], new int[15]);
        var font = CreateFontIndirectW([-EmSize, .. description[1..]]);
        SelectObject(context, font);

        GetTextMetricsW(context, metrics);
        GetTextExtentPoint32W(context, "abc", 3, out var extent);

        Assert.That((GetObjectW(font, LogFontSize, description), description[0]), Is.EqualTo((LogFontSize, -EmSize)));
        Assert.That(extent.Height, Is.EqualTo(metrics[0]).And.GreaterThan(EmSize));
    }

    [Test]
    public void AFileThatIsNoFontIsNotAdded() =>
        Assert.That(AddFontResourceExW(typeof(Gdi32Tests).Assembly.Location, 0, 0), Is.Zero);

    /// <summary>Reads through GDI+, which shares its handles with these functions.</summary>
    private int At(int x, int y) => ColorTranslator.ToWin32(Own(Image.FromHbitmap(bitmap)).GetPixel(x, y));
}
