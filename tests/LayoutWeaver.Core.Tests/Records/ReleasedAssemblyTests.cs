using LayoutWeaver.Core.Records;
using Mono.Cecil;

namespace LayoutWeaver.Core.Tests.Records;

/// <summary>Assemblies that version 0.1.0 wove, with today's engine and run-time library.</summary>
[NonParallelizable] // The program sets listeners for the whole process.
internal sealed class ReleasedAssemblyTests : WorkbenchTests
{
    public ReleasedAssemblyTests()
    {
        Bench.Add(Stored("Woven/Shop.dll"));
        Bench.Add(Stored("Woven/Checkout.dll"));
    }

    private static string Expected => File.ReadAllText(Stored("Checkout/expected.txt")).TrimEnd();

    [Test]
    public void TheyRun() => Assert.That(Bench.Run(), Is.EqualTo(Expected));

    [TestCase("Shop")]
    [TestCase("Checkout")]
    public void TheRecordOpensWhole(string name)
    {
        using var module = ModuleDefinition.ReadModule(Bench.PathOf(name));
        var text = (string)module.Assembly.CustomAttributes
            .Single(each => each.ConstructorArguments is [{ Value: WeaveRecord.Key }, _]).ConstructorArguments[1].Value;

        Assert.That(RecordFormat.Write(RecordFormat.Parse(text)), Is.EqualTo(text));
    }

    [Test]
    public void TheirOwnRulesChangeNothing()
    {
        Bench.Constants = ["METRIC"];
        Bench.Write("shop.xml", File.ReadAllText(Stored("Checkout/rules/shop.xml")));

        var outcome = Bench.WeaveReferences("""<Import Path="shop.xml" />""", "Shop").Succeeded();

        Assert.That(outcome.Files.Select(file => file.IsModified), Is.EqualTo([false]));
    }

    [Test]
    public void TheyTakeFurtherRules()
    {
        Bench.WeaveReferences("""<Override Type="Shop.Scale" Method="Maker" />""", "Shop").Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo(Expected.Replace("When null Acme", "When null ")));
    }

    [TestCase("LayoutWeaver.Bridge")]
    [TestCase("LayoutWeaver.Forms")]
    public void TheReleasedApiIsStillThere(string project)
    {
        string[] Lines(string file) => File.ReadAllLines(Path.Combine(Checkout.Root, "src", project, file));

        Assert.That(Lines("PublicAPI.Shipped.txt"), Is.SupersetOf(File.ReadAllLines(Stored($"Api/{project}.txt"))));
        Assert.That(Lines("PublicAPI.Unshipped.txt"), Has.None.StartsWith("*REMOVED*"));
    }

    private static string Stored(string path) => Path.Combine(Checkout.Root, "tests", "Released", "0.1.0", path);
}
