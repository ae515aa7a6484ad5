using System.Drawing.Imaging;
using System.Drawing.Printing;

namespace LayoutWeaver.Drawing.Tests.Metafiles;

/// <summary>The examples of docs/metafiles-and-printing.md.</summary>
public class ManualTests
{
    private readonly string path = Path.GetTempFileName();

    [OneTimeTearDown]
    public void DeleteFile() => File.Delete(path);

    [Test]
    public void Printing()
    {
        using var font = new Font("Arial", 12);
        using var document = new PrintDocument { PrinterSettings = { PrintToFile = true, PrintFileName = path } };
        document.DefaultPageSettings.Landscape = true;
        document.PrintPage += (_, page) => page.Graphics!.DrawString("Total: 42", font, Ink.Black, page.MarginBounds);
        document.Print();

        Assert.That(File.ReadAllText(path), Does.StartWith("%PDF").And.Contains("[0 0 792 612]").And.Contains("/Font"));
    }

    [Test]
    public void Recording()
    {
        using var screen = Graphics.FromHwnd(0);
        using var metafile =
            new Metafile(path, screen.GetHdc(), new Rectangle(0, 0, 200, 100), MetafileFrameUnit.Pixel);
        using (var graphics = Graphics.FromImage(metafile))
        {
            graphics.FillEllipse(Ink.Red, 0, 0, 200, 100);
        }

        using var picture = new Bitmap(path);
        Assert.That(
            (picture.Size, picture.At(100, 50), picture.At(0, 0)), Is.EqualTo((new Size(200, 100), 0xFFFF0000, 0u)));
    }
}
