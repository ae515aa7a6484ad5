using System.IO.Compression;
using System.Xml.Linq;
using Mono.Cecil;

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

    [Test]
    public void TheTasksNeedOnlyMSBuildAndWhatShipsBesideThem()
    {
        Feed.Require("LayoutWeaver.Fody");
        using var package = ZipFile.OpenRead(Path.Combine(Feed.Folder, $"LayoutWeaver.Fody.{Feed.Version}.nupkg"));
        var modules = package.Entries.Where(entry => entry.FullName.StartsWith("tasks/", StringComparison.Ordinal))
            .Select(entry => new BinaryReader(entry.Open()).ReadBytes((int)entry.Length))
            .Select(bytes => ModuleDefinition.ReadModule(new MemoryStream(bytes)))
            .ToList();

        var needed = modules.SelectMany(module => module.AssemblyReferences).Select(name => name.Name)
            .Except(modules.Select(module => module.Assembly.Name.Name));

        Assert.That(
            needed, Is.EquivalentTo(["netstandard", "Microsoft.Build.Framework", "Microsoft.Build.Utilities.Core"]));
    }
}
