namespace LayoutWeaver.EndToEnd.Tests.Builds;

/// <summary>One project under several paths.</summary>
public class PlaceTests : WorkspaceTests
{
    [Test]
    public void ALinkToTheFolderOrAMoveKeepsTheWovenReferences()
    {
        var app = Workspace.App().WithLayoutWeaver().Package("Markdig")
            .Rules("""<Assembly Name="Markdig"><Unseal Type="Markdig.MarkdownPipeline" /></Assembly>""")
            .File("Program.cs", "Console.WriteLine(typeof(Markdig.MarkdownPipeline).IsSealed);");
        Assert.That(app.Build().Succeeded().Woven, Is.EqualTo(["Markdig"]));

        // Windows lets only some users make links, and has letter case for another spelling.
        var other = OperatingSystem.IsWindows()
            ? app.Folder.ToUpperInvariant()
            : Directory.CreateSymbolicLink(Workspace.PathOf("Link"), app.Folder).FullName;
        AssertBuildsWithoutWeaving(other);
        Directory.Move(app.Folder, Workspace.PathOf("Moved"));
        AssertBuildsWithoutWeaving(Workspace.PathOf("Moved"));
    }

    private void AssertBuildsWithoutWeaving(string folder)
    {
        string[] build = ["build", Path.Combine(folder, "App.csproj"), "-v:n"];
        Assert.That(Workspace.Dotnet(build).Succeeded().Woven, Is.Empty);

        // In any project, MSBuild's clean-up takes some outputs of the other spelling along, and then puts them back.
        Workspace.Dotnet([.. build, "--no-restore"]).Succeeded();
        Assert.That(Workspace.Dotnet(Path.Combine(folder, "bin/Debug/net10.0/App.dll")).Lines, Is.EqualTo(["False"]));
    }
}
