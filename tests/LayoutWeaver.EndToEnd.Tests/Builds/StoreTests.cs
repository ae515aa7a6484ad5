namespace LayoutWeaver.EndToEnd.Tests.Builds;

/// <summary>The woven packages that a user's projects share.</summary>
public class StoreTests : WorkspaceTests
{
    private const string Taken = "took a finished weave";

    private const string Rules = """
        <Assembly Name="Newtonsoft.Json">
          <Override Type="Newtonsoft.Json.JsonConvert" Method="ToString(bool)" />
        </Assembly>
        """;

    private string Store => Workspace.PathOf("cache/references");

    [Test]
    public void AnotherProjectTakesAWeaveUnlessItIsDamagedOrForOtherRules()
    {
        var first = Project("First");
        var second = Project("Second");
        Assert.That(Weave(first).Output, Does.Not.Contain(Taken));
        var stored = Directory.GetFiles(Store, "*.dll", SearchOption.AllDirectories).Single();
        var woven = File.ReadAllBytes(stored);

        File.WriteAllText(stored, "MZ");
        Assert.That(Weave(first).Output, Does.Not.Contain(Taken));
        Assert.That(Weave(second).Output, Does.Contain(Taken));
        Assert.That(WovenFile(second), Is.EqualTo(woven));

        // The store has room for one, and what a killed build left goes too.
        Directory.CreateDirectory(Path.Combine(Store, "killed.tmp")).LastWriteTimeUtc = DateTime.UnixEpoch;
        second.Rules(Rules.Replace("bool", "char")).Property("LayoutWeaverCacheMegabytes", "1");
        Assert.That(Weave(second).Output, Does.Not.Contain(Taken));
        Assert.That(WovenFile(second), Is.Not.EqualTo(woven));
        Assert.That(Directory.GetDirectories(Store), Has.Length.EqualTo(1));
        Assert.That(stored, Does.Not.Exist);
    }

    [Test]
    public void ABuildGoesOnWhereTheStoreCannotBeWritten()
    {
        Workspace.Write("cache", "A file, where the folder should be.");

        var build = Weave(Project("App"));

        Assert.That(build.Woven, Is.EqualTo(["Newtonsoft.Json"]));
        Assert.That(build.Output, Does.Contain("goes on without its store"));
    }

    private static CommandResult Weave(TestProject project)
    {
        Workspace.Delete(project.PathOf("obj"));
        return project.Dotnet("msbuild", "-restore", "-t:LayoutWeaverWeaveReferences", "-v:n", "-warnaserror")
            .Succeeded();
    }

    private static byte[] WovenFile(TestProject project) => File.ReadAllBytes(
        Directory.GetFiles(project.PathOf("obj"), "Newtonsoft.Json.dll", SearchOption.AllDirectories).Single());

    private TestProject Project(string name) => Workspace.Library(name).Property("LayoutWeaverCache", "../cache")
        .WithLayoutWeaver().Package("Newtonsoft.Json").Rules(Rules);
}
