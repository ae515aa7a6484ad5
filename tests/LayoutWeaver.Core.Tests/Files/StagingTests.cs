using System.Reflection;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;

namespace LayoutWeaver.Core.Tests.Files;

internal sealed class StagingTests : WorkbenchTests
{
    private string Folder => Path.GetDirectoryName(Bench.Write("anchor", ""))!;

    [Test]
    public void AStagedPathIsNoLongerThanTheFinalOne()
    {
        // As a build stores a woven reference: in a folder that 20 digits name.
        const string Name = "System.Windows.Forms.dll";
        var final = Path.Combine(Folder, new string('0', 20), Name);
        using var folder = new StagedFolder(Folder);
        using var files = new StagedFiles();
        var staged = "";

        files.Write(Path.Combine(folder.Path, Name), file => staged = ((FileStream)file).Name);

        Assert.That(staged, Does.StartWith(Folder).And.Length.AtMost(final.Length));
        Assert.That(Path.Combine(folder.Path, Name), Has.Length.AtMost(final.Length));
    }

    [TestCase(null, "new")]
    [TestCase("whole", "whole")]
    [TestCase("damaged", "new")]
    public void AFolderTakesThePlaceOfADamagedOneOnly(string? present, string expected)
    {
        var file = present is null ? Path.Combine(Folder, "home", "file") : Bench.Write("home/file", present);
        using (var staged = new StagedFolder(Folder))
        {
            File.WriteAllText(Path.Combine(staged.Path, "file"), "new");
            staged.Publish(Path.GetDirectoryName(file)!, () => File.ReadAllText(file) != "damaged");
        }

        Assert.That(File.ReadAllText(file), Is.EqualTo(expected));
        Assert.That(Directory.GetDirectories(Folder).Select(Path.GetFileName), Is.EqualTo(["home"]));
    }

    [Test]
    public void AnAssemblyOfOursThatDoesNotLoadIsNoFaultOfTheDisk()
    {
        var diagnostics = new DiagnosticBag();

        Assert.That(
            () => FileFaults.Writing("out", diagnostics, () => Assembly.Load("Absent, Version=4.0.1.2")),
            Throws.TypeOf<FileNotFoundException>());
        FileFaults.Writing("out", diagnostics, () => File.Copy(Path.Combine(Folder, "absent"), "copy"));
        Assert.That(diagnostics.Select(each => each.Id), Is.EqualTo(["LW4005"]));
    }
}
