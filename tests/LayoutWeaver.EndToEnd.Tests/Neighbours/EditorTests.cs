using System.Text.Json.Nodes;

namespace LayoutWeaver.EndToEnd.Tests.Neighbours;

/// <summary>What Visual Studio's design-time build would be told.</summary>
public class EditorTests : WorkspaceTests
{
    // The two things that its own targets ask for.
    private const string Collectors = """
        <Target Name="CollectUpToDateCheckInputDesignTime" DependsOnTargets="Compile" />
        <Target Name="CollectCopies"
                DependsOnTargets="AssignTargetPaths;_GetCopyToOutputDirectoryItemsFromThisProject" />
        """;

    [Test]
    public void OriginalsBridgesAndRulesAreInputsAndNothingGoesAroundTheBuild()
    {
        var (library, bridge) = (Workspace.SensorLibrary(), Workspace.Library("Fakes"));
        var app = Workspace.App().Package("LayoutWeaver.Fody", """PrivateAssets="all" """)
            .Reference(library).Reference(bridge).Xml(Collectors)
            .File("Program.cs", "return;")
            .Items("""<LayoutWeaverRules Include="more.xml" />""")
            .File("more.xml", """
                <LayoutWeaver><Assembly Name="Acme"><Override Type="**" Method="*" /></Assembly></LayoutWeaver>
                """);
        app.Build().Succeeded();

        var told = JsonNode.Parse(app.Dotnet(
            "msbuild",
            "-t:CollectUpToDateCheckInputDesignTime;CollectCopies",
            "-p:DesignTimeBuild=true;BuildProjectReferences=false;SkipCompilerExecution=true",
            "-getProperty:AccelerateBuildsInVisualStudio",
            "-getItem:UpToDateCheckInput,ProjectCapability,_ThisProjectItemsToCopyToOutputDirectory")
            .Succeeded().Output)!;

        Assert.That(
            Items("UpToDateCheckInput"),
            Is.SupersetOf([library.Output("Acme.dll"), bridge.Output("Fakes.dll"), app.PathOf("more.xml")]));
        Assert.That((string?)told["Properties"]!["AccelerateBuildsInVisualStudio"], Is.EqualTo("false"));
        Assert.That(Items("ProjectCapability"), Has.Member("CSharp").And.No.Member("SupportsHotReload"));
        Assert.That(
            Items("_ThisProjectItemsToCopyToOutputDirectory"),
            Has.One.Match(@"woven.\w+.Acme\.dll$"),
            "A project that references this one would copy two such files, and so is not accelerated either.");

        IEnumerable<string> Items(string type) =>
            told["Items"]![type]!.AsArray().Select(item => $"{item!["Identity"]}");
    }
}
