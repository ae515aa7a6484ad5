using System.Runtime.InteropServices;
using LayoutWeaver.Forms.Tests.Controls;

namespace LayoutWeaver.Forms.Tests.Painting;

/// <summary>The functions of comctl32 that libraries import to draw an image list themselves.</summary>
public class ImageListFunctionTests : ItemViewTest
{
    private const int None = -1, Transparent = 0x1, Blend50 = 0x4, FirstOverlay = 0x100, Scale = 0x2000, Alpha = 0x8;

    [Test]
    public void APictureIsDrawnAtItsOwnSize()
    {
        var picture = Drawn(context => ImageList_Draw(Squares(16).Handle, 1, context, 3, 5, Transparent));

        Assert.That(picture.Extent(Pixels.Blue), Is.EqualTo(new Rectangle(3, 5, 16, 16)));
    }

    [Test]
    public void APictureThatTheListLacksIsRefused() => Assert.That(
        Drawn(context => !ImageList_Draw(Squares(16).Handle, 2, context, 0, 0, 0)).At(8, 8), Is.EqualTo(Pixels.White));

    [Test]
    public void ASelectedPictureIsBlendedWithTheHighlight()
    {
        var picture = Drawn(context => ImageList_Draw(Squares(16).Handle, 0, context, 0, 0, Blend50));

        Assert.That(picture.At(8, 8), Is.EqualTo(0x803C6B));
    }

    [Test]
    public void AnOverlayCoversItsPicture()
    {
        var list = Squares(16).Handle;
        ImageList_SetOverlayImage(list, 1, 1);

        var picture = Drawn(context => ImageList_Draw(list, 0, context, 0, 0, FirstOverlay));

        Assert.That(picture.At(8, 8), Is.EqualTo(Pixels.Blue));
    }

    [TestCase(0, 0xFF00)]
    [TestCase(Transparent, Pixels.White)]
    public void TheBackgroundColourShowsThroughUnlessTransparent(int style, int expected)
    {
        var list = Squares(16).Handle;
        ImageList_SetImageCount(list, 3);

        Assert.That(ImageList_SetBkColor(list, 0xFF00), Is.EqualTo(None));
        Assert.That(Drawn(context => ImageList_Draw(list, 2, context, 0, 0, style)).At(8, 8), Is.EqualTo(expected));
    }

    [TestCase(0, 0xFF7F7F)]
    [TestCase(12, Pixels.Red)]
    public void AnIndirectDrawingReadsNoMoreThanItsSize(int shorterBy, int expected)
    {
        var picture = Drawn(context => ImageList_DrawIndirect(new Parameters(
            Marshal.SizeOf<Parameters>() - 4 - shorterBy, Squares(16).Handle, 0, context, new Rectangle(2, 2, 30, 20),
            default, None, None, Scale, 0, Alpha, 128, 0)));

        Assert.That(picture.Extent(expected), Is.EqualTo(new Rectangle(2, 2, 30, 20)));
    }

    [Test]
    public void PicturesAreSwappedAndMadeIntoIcons()
    {
        var list = Squares(16).Handle;

        ImageList_Copy(list, 0, list, 1, flags: 1);

        var icons = Enumerable.Range(0, 2).Select(index => Own(Icon.FromHandle(ImageList_GetIcon(list, index, 0))));
        Assert.That(icons.Select(icon => Own(icon.ToBitmap()).At(8, 8)), Is.EqualTo([Pixels.Blue, Pixels.Red]));
    }

    [Test]
    public void TheColourOfAMaskBecomesTransparent()
    {
        var (list, strip) = (Squares(16).Handle, Own(new Bitmap(Own(Squares(16).Images[0]))));
        strip.SetPixel(3, 4, Color.Blue);

        var index = ImageList_AddMasked(list, strip.GetHbitmap(), ColorTranslator.ToWin32(Color.Red));

        var picture = Drawn(context => ImageList_Draw(list, index, context, 0, 0, Transparent));
        Assert.That(picture.Extent(color => color != Pixels.White), Is.EqualTo(new Rectangle(3, 4, 1, 1)));
    }

    [DllImport("comctl32.dll")]
    private static extern bool ImageList_Draw(nint list, int index, nint context, int x, int y, int style);

    [DllImport("comctl32.dll")]
    private static extern bool ImageList_DrawIndirect(in Parameters parameters);

    [DllImport("comctl32.dll")]
    private static extern bool ImageList_SetOverlayImage(nint list, int index, int overlay);

    [DllImport("comctl32.dll")]
    private static extern bool ImageList_SetImageCount(nint list, uint count);

    [DllImport("comctl32.dll")]
    private static extern int ImageList_SetBkColor(nint list, int color);

    [DllImport("comctl32.dll")]
    private static extern bool ImageList_Copy(nint list, int to, nint source, int from, uint flags);

    [DllImport("comctl32.dll")]
    private static extern nint ImageList_GetIcon(nint list, int index, uint style);

    [DllImport("comctl32.dll")]
    private static extern int ImageList_AddMasked(nint list, nint bitmap, int mask);

    private Bitmap Drawn(Func<nint, bool> draw)
    {
        var picture = Own(new Bitmap(40, 40));
        using var graphics = Graphics.FromImage(picture);
        graphics.Clear(Color.White);
        var succeeded = draw(graphics.GetHdc());
        graphics.ReleaseHdc();
        Assert.That(succeeded, Is.True);
        return picture;
    }

    private readonly record struct Parameters(
        int Size, nint List, int Index, nint Context, Rectangle Bounds, Point Source, int Back, int Fore, int Style,
        int Operation, int State, int Frame, int Effect);
}
