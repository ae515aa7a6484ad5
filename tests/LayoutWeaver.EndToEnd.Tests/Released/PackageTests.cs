using System.IO.Compression;
using System.Xml.Linq;

namespace LayoutWeaver.EndToEnd.Tests.Released;

public class PackageTests
{
    [TestCase("LayoutWeaver.Fody", "LayoutWeaver.Bridge")]
    [TestCase("LayoutWeaver.Drawing", "LayoutWeaver.Fody")]
    [TestCase("LayoutWeaver.Forms", "LayoutWeaver.Drawing")]
    public void APackageNeedsExactlyItsOwnVersionOfAnother(string name, string needed)
    {
        Feed.Require(name);
        using var package = ZipFile.OpenRead(Path.Combine(Feed.Folder, $"{name}.{Feed.Version}.nupkg"));
        using var manifest = package.GetEntry($"{name}.nuspec")!.Open();

        var ours =
            from element in XElement.Load(manifest).Descendants()
            let id = element.Attribute("id")?.Value ?? ""
            where id.StartsWith("LayoutWeaver.", StringComparison.Ordinal)
            select $"{id} {element.Attribute("version")?.Value}";

        Assert.That(ours, Is.EqualTo([$"{needed} [{Feed.Version}]"]));
    }
}
