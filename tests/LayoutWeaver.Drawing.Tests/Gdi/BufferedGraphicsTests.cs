using System.ComponentModel;

namespace LayoutWeaver.Drawing.Tests.Gdi;

public class BufferedGraphicsTests
{
    [Test]
    public void ABufferStartsBlackAndIsRenderedWhereItWasAllocated() => Picture.Expect(".... .#R.", g =>
    {
        using var context = new BufferedGraphicsContext();
        using var buffer = context.Allocate(g, new Rectangle(1, 1, 2, 1));
        buffer.Graphics.FillRectangle(System.Drawing.Brushes.Red, 2, 0, 5, 5);
        buffer.Render();
    });

    [Test]
    public void ABufferIsRenderedToAnyGraphicsOrContext()
    {
        using var untouched = new Bitmap(2, 1);
        using var graphics = Graphics.FromImage(untouched);
        using var context = new BufferedGraphicsContext();
        using var buffer = context.Allocate(graphics, new Rectangle(0, 0, 1, 1));
        buffer.Graphics.Clear(Color.Blue);

        Picture.Expect("B.", buffer.Render);
        Picture.Expect("B.", g => g.WithHdc(buffer.Render));
        buffer.Render(-1);

        Assert.That(untouched.Rows(), Is.EqualTo(".."));
    }

    [Test]
    public void AnIconIsDrawnOnABuffer() => Picture.Expect("WRW WGB", g =>
    {
        using var image = Picture.Parse("R. GB");
        using var icon = Icon.FromHandle(image.GetHicon());
        using var context = new BufferedGraphicsContext();
        using var buffer = context.Allocate(g, new Rectangle(0, 0, 3, 2));
        buffer.Graphics.Clear(Color.White);
        buffer.Graphics.DrawIcon(icon, 1, 0);
        buffer.Render();
    });

    [Test]
    public void ABadContextOrSizeIsRefused() => Picture.Expect(".", g =>
    {
        using var context = new BufferedGraphicsContext();

        Assert.That(() => context.Allocate(-1, new Rectangle(0, 0, 1, 1)), Throws.ArgumentException);
        Assert.That(() => context.Allocate(g, new Rectangle(0, 0, 40_000, 40_000)), Throws.TypeOf<Win32Exception>());
    });
}
