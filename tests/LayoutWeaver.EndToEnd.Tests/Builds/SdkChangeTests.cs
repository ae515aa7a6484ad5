using System.Text.RegularExpressions;

namespace LayoutWeaver.EndToEnd.Tests.Builds;

/// <summary>The targets lean on private names of the SDK. These tests play an SDK that has changed one.</summary>
public partial class SdkChangeTests : WorkspaceTests
{
    private const string MarkdigRule = """<Assembly Name="Markdig"><Unseal Type="**" /></Assembly>""";

    [Test]
    public void ThisSdkHasEveryPrivateName()
    {
        var sdk = Workspace.Library("Any").Dotnet("msbuild", "-getProperty:MSBuildToolsPath").Succeeded().Lines[0];

        var theirs = NamesIn(sdk);

        Assert.That(NamesIn(Path.Combine(Repository.Root, "build")), Is.Not.Empty.And.SubsetOf(theirs));
    }

    [Test]
    public void AnUnwovenFileInTheOutputOrThePublishFails()
    {
        var app = Workspace.App().WithLayoutWeaver().Package("Markdig").Rules(MarkdigRule)
            .File("Program.cs", "return;");
        app.Dotnet("restore").Succeeded();

        // This SDK would then see both files, and object by itself.
        Rename(app, "_ResolvedCopyLocalBuildAssets");
        app.Dotnet("publish", "--no-restore", "-c", "Debug", "-p:ErrorOnDuplicatePublishOutputFiles=false")
            .FailedWith("App.csproj error LW4009");

        Rename(app, "<ReferenceCopyLocalPaths");
        app.Dotnet("build", "--no-restore").FailedWith("App.csproj error LW4009");
    }

    [Test]
    public void AProjectThatWasNotWovenByItsCurrentRulesFails()
    {
        var app = Workspace.SensorApp().Rules("").Items("""<LayoutWeaverRules Include="rules.xml" />""")
            .File("rules.xml", "<LayoutWeaver />");
        app.Dotnet("restore").Succeeded();
        Rename(app, "CoreCompileCache");
        app.Dotnet("build", "--no-restore").Succeeded();

        app.File("rules.xml", $"<LayoutWeaver>{Sensors.OwnRule}</LayoutWeaver>");

        app.Dotnet("build", "--no-restore").FailedWith("App.csproj error LW4009");
    }

    private static HashSet<string> NamesIn(string folder) =>
    [
        .. from file in Directory.EnumerateFiles(folder, "*.targets", SearchOption.AllDirectories)
           from name in PrivateName().Matches(File.ReadAllText(file))
           select name.Value,
    ];

    /// <summary>Has the project import a copy of the targets, in which these names mean nothing to the SDK.</summary>
    private void Rename(TestProject app, params string[] names)
    {
        const string copy = "renamed";
        var packed = Path.Combine(Feed.Cache, "layoutweaver.fody", Feed.Version, "buildTransitive");
        foreach (var file in Directory.GetFiles(packed, "*.targets"))
        {
            var text = names.Aggregate(
                File.ReadAllText(file), (all, name) => Regex.Replace(all, $@"(?<!\w){name}\b", "$0Old"));
            Workspace.Write(Path.Combine(copy, Path.GetFileName(file)), text);
        }

        var imports = app.PathOf("obj/App.csproj.nuget.g.targets");
        File.WriteAllText(
            imports, OurImport().Replace(File.ReadAllText(imports), $"../../{copy}/LayoutWeaver.Fody.targets"));
    }

    [GeneratedRegex(@"\b_(?!LayoutWeaver)[A-Z]\w+")]
    private static partial Regex PrivateName();

    [GeneratedRegex("""(?<=<Import Project=")[^"]*LayoutWeaver\.Fody\.targets""")]
    private static partial Regex OurImport();
}
