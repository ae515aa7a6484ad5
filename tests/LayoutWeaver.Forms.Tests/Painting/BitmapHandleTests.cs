using System.Drawing.Imaging;
using LayoutWeaver.Forms.ImageLists;
using LayoutWeaver.Forms.Natives;
using SkiaSharp;

namespace LayoutWeaver.Forms.Tests.Painting;

public class BitmapHandleTests : FormTest
{
    private static readonly Color Ink = Color.FromArgb(0, 255, 0);

    [Test]
    public void AMaskHasOneBitAPixel()
    {
        var mask = Take(ControlPaint.CreateHBitmapTransparencyMask(InkThenNothing()));

        Assert.That(Describe(mask), Is.EqualTo((PixelFormat.Format1bppIndexed, 0x000000, 0xFFFFFF)));
    }

    [Test]
    public void ASixteenBitCopyKeepsItsDepth()
    {
        var copy = Take(ControlPaint.CreateHBitmap16Bit(InkThenNothing(), Color.Red));

        Assert.That(Describe(copy), Is.EqualTo((PixelFormat.Format16bppRgb555, 0x00FF00, 0xFF0000)));
    }

    [Test]
    public void AColourMaskIsBlackWhereThePictureIsClear()
    {
        var mask = ControlPaint.CreateHBitmapTransparencyMask(InkThenNothing());

        var colors = Take(ControlPaint.CreateHBitmapColorMask(InkThenNothing(), mask));
        Take(mask);

        Assert.That(Describe(colors), Is.EqualTo((PixelFormat.Format32bppRgb, 0x00FF00, 0x000000)));
    }

    [TestCase(0)]
    [TestCase(4)]
    [TestCase(5)]
    public void AnImageListIsReadAsItWasWritten(int count)
    {
        var list = Own(new GdiImageList(new Size(3, 2)));
        list.SetCount(count);
        for (var index = 1; index < count; index++)
        {
            list[index]!.SetPixel(index % 3, index % 2, new SKColor(255, 0, 0, (byte)(index * 60)));
        }

        var read = Own(ImageListFormat.Read(ImageListFormat.Write(list))!);

        Assert.That(PixelsOf(read), Is.EqualTo(PixelsOf(list)));
    }

    private static IEnumerable<byte[]> PixelsOf(GdiImageList list) =>
        Enumerable.Range(0, list.Count).Select(index => list[index]!.Bytes);

    private static (PixelFormat, int, int) Describe(Bitmap bitmap) =>
        (bitmap.PixelFormat, bitmap.GetPixel(0, 0).ToArgb() & 0xFFFFFF, bitmap.GetPixel(1, 0).ToArgb() & 0xFFFFFF);

    private Bitmap InkThenNothing()
    {
        var bitmap = Own(new Bitmap(2, 1));
        bitmap.SetPixel(0, 0, Ink);
        return bitmap;
    }

    private Bitmap Take(nint handle)
    {
        var bitmap = Own(Image.FromHbitmap(handle));
        Gdi32_Delegate.DeleteObject(handle);
        return bitmap;
    }
}
