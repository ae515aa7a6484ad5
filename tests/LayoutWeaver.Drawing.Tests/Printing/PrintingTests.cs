using System.Drawing.Printing;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using LayoutWeaver.Drawing.Tests.Gdi;
using LayoutWeaver.Drawing.Tests.Metafiles;

namespace LayoutWeaver.Drawing.Tests.Printing;

public class PrintingTests
{
    private string folder = null!;

    private string Output => Path.Combine(folder, "out.pdf");

    [SetUp]
    public void CreateFolder() => folder = Directory.CreateTempSubdirectory().FullName;

    [TearDown]
    public void DeleteFolder() => Directory.Delete(folder, recursive: true);

    [Test]
    public void ThereIsOnePrinterAndItIsTheDefault()
    {
        Assert.That(PrinterSettings.InstalledPrinters.Cast<string>(), Is.EqualTo(["Microsoft Print to PDF"]));
        Assert.That(new PrinterSettings().PrinterName, Is.EqualTo("Microsoft Print to PDF"));
        Assert.That(new PrinterSettings { PrinterName = "Other" }.IsValid, Is.False);
    }

    [Test]
    public void APageIsLetterByDefaultAndOtherSizesAreListed()
    {
        var page = new PageSettings();
        var a4 = page.PrinterSettings.PaperSizes.Cast<PaperSize>().Single(paper => paper.Kind == PaperKind.A4);

        Assert.That(
            (page.PaperSize.Kind, page.PrintableArea), Is.EqualTo((PaperKind.Letter, new RectangleF(0, 0, 850, 1100))));
        Assert.That((a4.PaperName, a4.Width, a4.Height), Is.EqualTo(("A4", 827, 1169)));
    }

    [Test]
    public void SettingsPassThroughTheirHandles()
    {
        var (original, copy) = (new PrinterSettings { Copies = 3, PrintFileName = "a.pdf" }, new PrinterSettings());

        copy.SetHdevmode(original.GetHdevmode());
        copy.SetHdevnames(original.GetHdevnames());

        Assert.That((copy.Copies, copy.PrintFileName, copy.IsValid), Is.EqualTo(((short)3, "a.pdf", true)));
    }

    [Test]
    public void EachPageHasItsOwnPaper()
    {
        var (document, number) = (Document(e => { }), 0);
        document.PrintPage += (_, e) => e.HasMorePages = number < 3;
        document.QueryPageSettings += (_, e) =>
        {
            e.PageSettings.Landscape = ++number == 2;
            e.PageSettings.PaperSize = number == 3 ? new PaperSize("Label", 400, 200) : e.PageSettings.PaperSize;
        };

        var boxes = Regex.Matches(Print(document), @"/MediaBox \[0 0 (.*?)\]").Select(match => match.Groups[1].Value);

        Assert.That(boxes, Is.EqualTo(["612 792", "792 612", "288 144"]));
    }

    [Test]
    public void UnitsAreHundredthsOfAnInchFromTheMargins()
    {
        var document = Document(e =>
        {
            PointF[] point = [new(100, 50)];
            e.Graphics!.TransformPoints(
                System.Drawing.Drawing2D.CoordinateSpace.Device, System.Drawing.Drawing2D.CoordinateSpace.World, point);
            Assert.That(point[0], Is.EqualTo(new PointF(1200, 900)));
            Assert.That(new Font("Arial", 72).GetHeight(e.Graphics), Is.EqualTo(115).Within(1));
            e.Graphics.FillRectangle(Ink.Red, 0, 0, 100, 50);
        });
        document.OriginAtMargins = true;

        Assert.That(Print(document), Does.Contain("1 0 0 rg"));
    }

    [Test]
    public void TextIsTextAndShapesAreShapes()
    {
        var pdf = Print(Document(e =>
        {
            e.Graphics!.DrawString("Q", new Font("Arial", 12), Ink.Black, 10, 10);
            e.Graphics.WithHdc(dc => _ = Imports.DrawText(dc, "Z", 1, [0, 0, 99, 99], 0));
            Scenes.All["shapes"](e.Graphics);
            Scenes.All["pens"](e.Graphics);
            Scenes.All["clips"](e.Graphics);
        }));

        Assert.That(pdf, Does.Contain("/ToUnicode").And.Contain("<0051>").And.Contain("<005A>"));
        Assert.That(pdf, Does.Not.Contain("/Subtype /Image"));
    }

    [Test]
    public void AnImageKeepsItsPixelsAndIsStoredOnce()
    {
        var (logo, pages) = (Picture.Noise(7, 5), 0);
        var pdf = Print(Document(e =>
        {
            e.Graphics!.DrawImage(logo, e.MarginBounds);
            e.HasMorePages = ++pages < 3;
        }));

        Assert.That(Regex.Count(pdf, @"/Width 7\s+/Height 5"), Is.EqualTo(1));
    }

    [Test]
    public void WithNoFileNamedPrintingSaysWhatToSet() => Assert.That(
        () => new PrintDocument().Print(), Throws.InvalidOperationException.With.Message.Contains("PrintFileName"));

    [Test]
    public void AMissingFolderIsNamedBeforeAnyPageIsDrawn()
    {
        var document = Document(_ => Assert.Fail("A page was drawn."));
        document.PrinterSettings.PrintFileName = Path.Combine(folder, "missing", "out.pdf");

        Assert.That(document.Print, Throws.TypeOf<DirectoryNotFoundException>().With.Message.Contains("missing"));
    }

    [Test]
    public void AJobThatFailsOrIsCancelledLeavesTheFileAsItWas()
    {
        File.WriteAllText(Output, "before");

        Document(e => e.Cancel = true).Print();
        Assert.That(Document(_ => throw new TimeoutException()).Print, Throws.TypeOf<TimeoutException>());

        Assert.That(File.ReadAllText(Output), Is.EqualTo("before"));
    }

    [Test]
    public void APreviewIsAMetafileOfEachPage()
    {
        var preview = new PreviewPrintController();
        var document = Document(e => e.Graphics!.FillRectangle(Ink.Red, 0, 0, 425, 550));
        document.PrintController = preview;

        document.Print();

        Picture.Expect("R. ..", g => g.DrawImage(preview.GetPreviewPageInfo().Single().Image, 0, 0, 2, 2));
        Assert.That(Output, Does.Not.Exist);
    }

    private PrintDocument Document(Action<PrintPageEventArgs> draw)
    {
        var document = new PrintDocument { PrinterSettings = { PrintToFile = true, PrintFileName = Output } };
        document.PrintPage += (_, e) => draw(e);
        return document;
    }

    /// <summary>The file as text, with its streams inflated.</summary>
    private string Print(PrintDocument document)
    {
        document.Print();
        var pdf = File.ReadAllText(Output, Encoding.Latin1);
        return Regex.Replace(pdf, @"stream\n(x.*?)\nendstream", Inflate, RegexOptions.Singleline);

        static string Inflate(Match match)
        {
            var packed = new MemoryStream(Encoding.Latin1.GetBytes(match.Groups[1].Value));
            using var reader = new StreamReader(new ZLibStream(packed, CompressionMode.Decompress), Encoding.Latin1);
            return reader.ReadToEnd();
        }
    }
}
