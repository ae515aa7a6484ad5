using OfficeOpenXml;
using QRCoder;
using Svg;

namespace LayoutWeaver.Drawing.Tests.Platform;

/// <summary>Libraries that were written for Windows, as they come from NuGet.</summary>
public class ClientTests
{
    [Test]
    public void QRCoderDrawsEveryModule()
    {
        using var data = QRCodeGenerator.GenerateQrCode("LayoutWeaver", QRCodeGenerator.ECCLevel.Q);
        using var code = new QRCode(data);

        using var image = code.GetGraphic(3);

        var rows = data.ModuleMatrix
            .Select(row => string.Concat(row.Cast<bool>().Select(dark => dark ? "###" : "WWW")))
            .SelectMany(row => Enumerable.Repeat(row, 3));
        Assert.That(image.Rows(), Is.EqualTo(string.Join(' ', rows)));
    }

    [Test]
    public void SvgDrawsShapesClipsAndGradients()
    {
        var document = SvgDocument.FromSvg<SvgDocument>("""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 2">
              <clipPath id="c"><rect width="1" height="1"/></clipPath>
              <linearGradient id="g"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient>
              <rect width="3" height="1" fill="lime" clip-path="url(#c)"/>
              <path d="M2.5 0V1" stroke="black"/>
              <rect y="1" width="3" height="1" fill="url(#g)"/>
            </svg>
            """);

        using var image = document.Draw(6, 4);

        Assert.That(image.Rows(), Is.EqualTo("GG..## GG..## ++++++ ++++++"));
        var blues = Enumerable.Range(0, 6).Select(x => image.GetPixel(x, 3).B);
        Assert.That(blues, Is.EqualTo([21, 64, 106, 149, 191, 234]).Within(2));
    }

    [Test]
    public void EPPlusFitsColumnsToTheirText()
    {
        using var package = new ExcelPackage();
        var sheet = package.Workbook.Worksheets.Add("Sheet");
        (sheet.Cells["A1"].Value, sheet.Cells["B1"].Value) = (new string('0', 20), new string('0', 40));

        sheet.Cells.AutoFitColumns();

        // A column's width counts digits of the default font.
        Assert.That(new[] { sheet.Column(1).Width, sheet.Column(2).Width }, Is.EqualTo([22, 43]).Within(15).Percent);
    }
}
