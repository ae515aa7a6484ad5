using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview.Results;

namespace LayoutWeaver.Tool.Tests.Render;

/// <summary>Metadata allows any character in a name, and an exception any text.</summary>
internal sealed class OutputSafetyTests
{
    [TestCase("Acme.Outer+Größe", "Acme.Outer+Größe")]
    [TestCase("../../up", "_._.._up")]
    [TestCase("C:\\a<b>\n", "C__a_b__")]
    [TestCase("Aux.Form", "_Aux.Form")]
    public void AFileNameStaysInItsFolder(string type, string expected) =>
        Assert.That(new FileNames().For(type), Is.EqualTo(expected));

    [Test]
    public void NamesThatAFileSystemWouldConfuseAreKeptApart()
    {
        var names = new FileNames();
        string[] types = ["Form", "FORM", "Form", new string('é', 300), new string('é', 301)];

        Assert.That(
            types.Select(names.For),
            Is.EqualTo(["Form", "FORM~2", "Form", new string('é', 95), new string('é', 95) + "~2"]));
    }

    [Test]
    public void TheGalleryKeepsTextAsText()
    {
        const string Markup = "\"><script>#&";
        var picture = new Picture("", Markup, 1, 1, "0");
        var entry = new PreviewEntry(Markup, Markup, Markup) { Picture = picture, Problems = [Markup] };
        var gone = new PreviewEntry("Gone", "", Markup) { Change = new(ChangeKind.Gone, Markup, picture) };

        var page = new Gallery(Markup, [entry, gone], hasBaseline: true) { Progress = (2, 200) }.Write();

        Assert.That(page, Does.Not.Contain("><script>").And.Contain("<h2>&quot;&gt;&lt;script&gt;#&amp;</h2>"));
        Assert.That(page, Does.Contain("Rendering: 2 of 200"));
        Assert.That(page, Does.Contain("src=\"%22%3E%3Cscript%3E%23%26.png?0\""));
    }
}
