using System.Drawing.Printing;

namespace LayoutWeaver.Forms.Tests;

public class PrintingTests : FormTest
{
    [Test]
    public void APreviewShowsItsPages()
    {
        var (document, pages) = (new PrintDocument(), 0);
        document.PrintPage += (_, e) =>
        {
            e.Graphics!.FillRectangle(++pages == 1 ? Brushes.Red : Brushes.Blue, e.MarginBounds);
            e.HasMorePages = pages < 2;
        };
        var preview = new PrintPreviewControl { Document = document, Columns = 2, Size = new Size(200, 130) };
        FormWith(preview);

        Headless.Render(preview).Dispose();
        Application.DoEvents();
        using var picture = Headless.Render(preview);

        int[] inks = [Color.Red.ToArgb(), Color.Blue.ToArgb()];
        var row = Enumerable.Range(0, picture.Width).Select(x => picture.GetPixel(x, picture.Height / 2).ToArgb());
        Assert.That(row.Intersect(inks), Is.EqualTo(inks));
    }

    [Test]
    public void ADocumentPrintsToAPdf()
    {
        var path = Path.GetTempFileName();
        var document = new PrintDocument { PrinterSettings = { PrintToFile = true, PrintFileName = path } };
        document.PrintPage += (_, e) => TextRenderer.DrawText(
            e.Graphics!, "Total", Control.DefaultFont, Point.Empty, Color.Black);

        document.Print();

        Assert.That(File.ReadAllText(path), Does.StartWith("%PDF").And.Contains("/ToUnicode"));
        File.Delete(path);
    }
}
