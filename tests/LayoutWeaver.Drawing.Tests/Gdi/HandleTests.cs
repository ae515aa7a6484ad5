using static LayoutWeaver.Drawing.Tests.Gdi.Imports;

namespace LayoutWeaver.Drawing.Tests.Gdi;

/// <summary>The regions, bitmaps, fonts and icons that pass between GDI+ and GDI.</summary>
public class HandleTests
{
    [Test]
    public void ARegionHandleHoldsDevicePixelsUntilItIsReleased() => Picture.Expect(".R.R ..R.", g =>
    {
        using var region = new Region(new Rectangle(0, 0, 3, 1));
        region.Xor(new Rectangle(1, 0, 1, 2));
        g.TranslateTransform(1, 0);
        var handle = region.GetHrgn(g);
        using var copy = Region.FromHrgn(handle);
        region.ReleaseHrgn(handle);

        g.ResetTransform();
        g.FillRegion(System.Drawing.Brushes.Red, copy);
        Assert.That(() => Region.FromHrgn(handle), Throws.ArgumentException);
    });

    [Test]
    public void AnInfiniteRegionHasNoHandle()
    {
        using var screen = Graphics.FromHwnd(0);
        using var region = new Region();

        Assert.That(region.GetHrgn(screen), Is.EqualTo(nint.Zero));
    }

    [Test]
    public void ABitmapHandleIsDrawnOnAndFromUntilItIsDeleted()
    {
        using var image = Picture.Parse("RGB");
        var (handle, memory) = (image.GetHbitmap(), CreateCompatibleDC(0));
        SelectObject(memory, handle);

        PatBlt(memory, 0, 0, 1, 1, WHITENESS);
        using var copy = Image.FromHbitmap(handle);

        Assert.That(copy.Rows(), Is.EqualTo("WGB"));
        Picture.Expect("GB.", g => g.WithHdc(target => BitBlt(target, 0, 0, 3, 1, memory, 1, 0, SRCCOPY)));
        Assert.That((DeleteObject(memory), DeleteObject(handle), GetObjectType(handle)), Is.EqualTo((true, true, 0)));
        Assert.That(() => Image.FromHbitmap(handle), Failures.GenericError);
    }

    [Test]
    public void AContextGivesItsFontOnceOneIsSelected()
    {
        using var font = new Font(FontFamily.GenericSerif, 20, FontStyle.Underline, GraphicsUnit.Pixel);
        var memory = CreateCompatibleDC(0);
        Assert.That(() => Font.FromHdc(memory), Throws.ArgumentException);

        SelectObject(memory, font.ToHfont());
        using var copy = Font.FromHdc(memory);

        Assert.That((copy.Name, copy.Size, copy.Style), Is.EqualTo((font.Name, 20f, FontStyle.Underline)));
    }

    [Test]
    public void AnIconKeepsATranslucentColour()
    {
        const uint Translucent = 0x80C0_4020;
        using var image = new Bitmap(1, 1);
        image.SetPixel(0, 0, Color.FromArgb(unchecked((int)Translucent)));
        using var icon = Icon.FromHandle(image.GetHicon());

        using var copy = icon.ToBitmap();

        Assert.That(copy.At(0, 0), Is.EqualTo(Translucent));
    }
}
