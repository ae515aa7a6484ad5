using System.Drawing.Imaging;
using static LayoutWeaver.Drawing.Tests.Gdi.Imports;

namespace LayoutWeaver.Drawing.Tests.Gdi;

public class DeviceContextTests
{
    [Test]
    public void GdiAndGdiPlusTakeTurnsOnOneBitmap() => Picture.Expect("RWBG.", g =>
    {
        g.FillRectangle(System.Drawing.Brushes.Red, 0, 0, 2, 1);
        g.WithHdc(context =>
        {
            PatBlt(context, 1, 0, 2, 1, WHITENESS);
            using var inner = Graphics.FromHdc(context);
            inner.FillRectangle(System.Drawing.Brushes.Blue, 2, 0, 2, 1);
        });
        g.FillRectangle(System.Drawing.Brushes.Lime, 3, 0, 1, 1);
    });

    [Test]
    public void AContextIgnoresTheTransformAndClipOfItsGraphics() => Picture.Expect("W..", g =>
    {
        g.TranslateTransform(1, 0);
        g.SetClip(new Rectangle(1, 0, 1, 1));
        g.WithHdc(context => PatBlt(context, 0, 0, 1, 1, WHITENESS));
    });

    [TestCase(PixelFormat.Format16bppRgb565)]
    [TestCase(PixelFormat.Format24bppRgb)]
    [TestCase(PixelFormat.Format32bppArgb)]
    public void WhatGdiDrawsReachesTheBitmapsOwnFormat(PixelFormat format)
    {
        using var bitmap = new Bitmap(2, 1, format);
        bitmap.SetPixel(0, 0, Color.Red);
        using var graphics = Graphics.FromImage(bitmap);

        graphics.WithHdc(context => PatBlt(context, 1, 0, 1, 1, WHITENESS));

        Assert.That(bitmap.Rows(), Is.EqualTo("RW"));
    }

    [Test]
    public void AGraphicsIsBusyWhileItsContextIsOut() => Picture.Expect("R", g =>
    {
        g.WithHdc(_ =>
        {
            Assert.That(() => g.Clear(Color.Blue), Throws.InvalidOperationException);
            Assert.That(() => g.GetHdc(), Throws.InvalidOperationException);
            Assert.That(() => g.DrawBeziers(System.Drawing.Pens.Red, new Point[2]), Throws.InvalidOperationException);
        });
        g.Clear(Color.Red);
    });

    [Test]
    public void AReleasedContextIsGone()
    {
        using var bitmap = new Bitmap(1, 1);
        using var graphics = Graphics.FromImage(bitmap);
        var context = graphics.GetHdc();

        graphics.ReleaseHdc();

        Assert.That(() => graphics.ReleaseHdc(context), Throws.ArgumentException);
        Assert.That(() => Graphics.FromHdc(context), Failures.OutOfMemory);
    }

    [Test]
    public void AContextSurvivesItsBitmapButNoNewOneIsLent()
    {
        var bitmap = new Bitmap(500, 500);
        using var graphics = Graphics.FromImage(bitmap);

        graphics.WithHdc(context =>
        {
            bitmap.Dispose();
            Assert.That(PatBlt(context, 0, 0, 500, 500, BLACKNESS), Is.True);
        });

        Assert.That(() => graphics.GetHdc(), Throws.ArgumentException);
    }

    [Test]
    public void TheOnlyWindowIsTheScreen()
    {
        const int SM_CXSCREEN = 0;
        using var screen = Graphics.FromHwnd(0);

        Assert.That((screen.VisibleClipBounds, screen.DpiX), Is.EqualTo((new RectangleF(0, 0, 1920, 1080), 96f)));
        Assert.That(GetSystemMetrics(SM_CXSCREEN), Is.EqualTo(1920));
        Assert.That(() => Graphics.FromHwnd(10), Failures.OutOfMemory);
    }

    [Test]
    public void TheScreenCannotBeReadThroughAGraphicsOfIt() => Picture.Expect(".", g =>
    {
        using var screen = Graphics.FromHwnd(0);
        screen.WithHdc(source => g.WithHdc(target => Assert.That(
            () => BitBlt(target, 0, 0, 1, 1, source, 0, 0, SRCCOPY), Throws.TypeOf<NotSupportedException>())));
    });

    [Test]
    public void CopyFromScreenWorksWhereItReadsNoPixel() => Picture.Expect(".W", g =>
    {
        g.CopyFromScreen(-5, -5, 0, 0, new Size(1, 1));
        g.CopyFromScreen(0, 0, 1, 0, new Size(1, 1), CopyPixelOperation.Whiteness);
    });

    [Test]
    public void TextIsMeasuredAndDrawnInTheSelectedFont()
    {
        const int DT_CALCRECT = 0x400;
        using var font = new Font(FontFamily.GenericSansSerif, 30, GraphicsUnit.Pixel);
        var box = new int[4];

        using var picture = Picture.Draw(100, 60, g => g.WithHdc(context =>
        {
            SelectObject(context, font.ToHfont());
            Assert.That(DrawText(context, "HH", -1, box, DT_CALCRECT), Is.InRange(30, 45));
            Assert.That(DrawText(context, "HH", -1, box, 0), Is.EqualTo(box[3]));
        }));

        Assert.That(picture.Pixels().Count(pixel => pixel != 0), Is.EqualTo(box[2] * box[3]));
        Assert.That(picture.Rows(), Does.Contain("#").And.Contain("W"));
    }

    [TestCase(500, -1)]
    [TestCase(504, 4)]
    public void FrameMetricsStayWithinTheCallersStructure(int size, int paddedBorder)
    {
        const int SPI_GETNONCLIENTMETRICS = 0x29;
        int[] metrics = [size, .. Enumerable.Repeat(-1, 125)];

        SystemParametersInfo(SPI_GETNONCLIENTMETRICS, size, metrics, 0);

        Assert.That((metrics[2], metrics[^1]), Is.EqualTo((17, paddedBorder)));
    }
}
