using System.Text.Json.Nodes;

namespace LayoutWeaver.EndToEnd.Tests.Builds;

public class ProjectKindTests : WorkspaceTests
{
    [Test]
    public void SeveralFrameworksInParallelWithCentralVersionsAndTheArtifactsLayout()
    {
        string[] frameworks = ["net10.0", "net8.0", "netstandard2.0", "net472"];
        Feed.Require("LayoutWeaver.Fody");
        Workspace.Write("Workspace.props", """
            <Project>
              <PropertyGroup>
                <ArtifactsPath>$(MSBuildThisFileDirectory)artifacts</ArtifactsPath>
                <ImplicitUsings>disable</ImplicitUsings>
                <LangVersion>latest</LangVersion>
              </PropertyGroup>
            </Project>
            """);
        Workspace.Write("Directory.Packages.props", $"""
            <Project>
              <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
              <ItemGroup><PackageVersion Include="LayoutWeaver.Fody" Version="{Feed.Version}" /></ItemGroup>
            </Project>
            """);
        var app = Workspace.App()
            .Property("TargetFramework", null)
            .Property("TargetFrameworks", string.Join(';', frameworks))
            .Items("""<PackageReference Include="LayoutWeaver.Fody" />""")
            .Reference(Workspace.SensorLibrary().Property("TargetFramework", "netstandard2.0"))
            .File("Program.cs", Sensors.ProgramSource)
            .File("Clock.cs", Sensors.ClockSource)
            .File("Sensor_Delegate.cs", Sensors.DelegateSource)
            .Rules(Sensors.BothRules + """<Override Type="Home.Timer" Method="*" />""")
            .File("Timer.cs", "namespace Home; class Timer { public int Tick(ref int count) => ++count; }");

        app.Dotnet("build", "-m:4", "-warnaserror").Succeeded();

        Assert.That(app.Run(Workspace.PathOf("artifacts/bin/App/debug_net10.0")), Is.EqualTo(Sensors.Woven));
        foreach (var framework in frameworks)
        {
            var (folder, program) = (Workspace.PathOf($"artifacts/bin/App/debug_{framework}"), framework == "net472"
                ? "App.exe"
                : "App.dll");
            WovenAssembly.AssertSensorsAreWoven(folder, program);
            using var module = WovenAssembly.Open(Path.Combine(folder, program));
            Assert.That(module.AssemblyReferences.Select(name => name.Name), Has.No.Member("System.Private.CoreLib"));
        }
    }

    [Test]
    public void AFileBasedAppIsWovenOnEveryRun()
    {
        Feed.Require("LayoutWeaver.Fody");
        var source = $"""
            #:package LayoutWeaver.Fody@{Feed.Version}
            #:property PublishAot=false
            #:property ArtifactsPath=artifacts
            Console.WriteLine(new Home.Clock().Read());
            {Sensors.ClockSource.Replace("namespace Home;", "namespace Home {")}
            """ + "}";
        Workspace.Write("script/FodyWeavers.xml", $"<Weavers><LayoutWeaver>{Sensors.OwnRule}</LayoutWeaver></Weavers>");

        Assert.That(Run(source), Is.EqualTo(["woven clock"]));
        Assert.That(Run(source.Replace("\"clock\"", "\"watch\"")), Is.EqualTo(["woven watch"]));

        string[] Run(string text) => Workspace.Dotnet("run", Workspace.Write("script/app.cs", text)).Succeeded().Lines;
    }

    [Test]
    public void AnOldProjectWithPackagesConfig()
    {
        // This restores the packages. Installing them into such a project adds the imports and references below.
        var library = Workspace.SensorLibrary().Property("TargetFramework", "net472").Property("LangVersion", "latest")
            .Property("ImplicitUsings", "disable").WithLayoutWeaver();
        var paths = JsonNode.Parse(library.Dotnet(
            "build", "-t:Build", "-getProperty:TargetFrameworkRootPath,FodyPath").Succeeded().Output)!["Properties"]!;
        var ours = Path.Combine(Feed.Cache, "layoutweaver.fody", Feed.Version, "build", "LayoutWeaver.Fody");
        var bridge = Path.Combine(Feed.Cache, "layoutweaver.bridge", Feed.Version, "lib/netstandard2.0");
        var app = Workspace.App().WithSensorProgram().File("packages.config", "<packages />").File("App.csproj", $"""
            <Project ToolsVersion="15.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
              <Import Project="{ours}.props" />
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <AssemblyName>App</AssemblyName>
                <OutputPath>bin</OutputPath>
                <LangVersion>latest</LangVersion>
                <TargetFrameworkVersion>v4.7.2</TargetFrameworkVersion>
                <TargetFrameworkRootPath>{paths["TargetFrameworkRootPath"]}</TargetFrameworkRootPath>
              </PropertyGroup>
              <ItemGroup>
                <Compile Include="*.cs" />
                <Reference Include="System" />
                <Reference Include="Acme" HintPath="{library.Output("Acme.dll")}" />
                <Reference Include="LayoutWeaver.Bridge" HintPath="{bridge}/LayoutWeaver.Bridge.dll" />
              </ItemGroup>
              <Import Project="$(MSBuildToolsPath)/Microsoft.CSharp.targets" />
              <Import Project="{paths["FodyPath"]}build/Fody.targets" />
              <Import Project="{ours}.targets" />
            </Project>
            """);

        app.Dotnet("msbuild").Succeeded();

        WovenAssembly.AssertSensorsAreWoven(app.PathOf("bin"), "App.exe");
    }

    [Test]
    public void FSharp()
    {
        var app = Workspace.App(extension: "fsproj").WithLayoutWeaver().Reference(Workspace.SensorLibrary())
            .Property("SatelliteResourceLanguages", "en")
            .Items("""<Compile Include="Program.fs" />""")
            .Rules(Sensors.BothRules)
            .File("Program.fs", """
                namespace Acme
                module Sensor_Delegate =
                    let Read (self: Sensor) = "woven " + self.Read_Original()

                namespace Home
                type Clock() =
                    member _.Read() = "clock"
                module Clock_Delegate =
                    let Read (self: Clock) = "woven clock"
                module Program =
                    [<EntryPoint>]
                    let main _ =
                        System.Console.WriteLine(Clock().Read())
                        System.Console.WriteLine(Acme.Sensor().Read())
                        0
                """);

        Assert.That(app.BuildAndRun(), Is.EqualTo(Sensors.Woven));
    }

    [Test]
    public void VisualBasicWithItsOwnKindOfConstants()
    {
        var app = Workspace.App(extension: "vbproj").WithLayoutWeaver().Reference(Workspace.SensorLibrary())
            .Property("DefineConstants", "LOUD=False,FAKE=True")
            .Rules(
                Sensors.OwnRule.Replace("/>", """When="FAKE" />""")
                    + Sensors.LibraryRule.Replace("/>", """When="!LOUD" />"""))
            .File("Program.vb", """
                Namespace Global.Acme
                    Module Sensor_Delegate
                        Function Read(self As Sensor) As String
                            Return "woven " & self.Read_Original()
                        End Function
                    End Module
                End Namespace

                Namespace Global.Home
                    Class Clock
                        Function Read() As String
                            Return "clock"
                        End Function
                    End Class

                    Module Clock_Delegate
                        Function Read(self As Clock) As String
                            Return "woven clock"
                        End Function

                        Sub Main()
                            Console.WriteLine(New Clock().Read())
                            Console.WriteLine(New Acme.Sensor().Read())
                        End Sub
                    End Module
                End Namespace
                """);

        Assert.That(app.BuildAndRun(), Is.EqualTo(Sensors.Woven));
    }

    [Test]
    public void AnEditorSeesTheWovenReferenceAndSurvivesBrokenRules()
    {
        var app = Workspace.App().WithLayoutWeaver().Package("Markdig").Reference(Workspace.SensorLibrary())
            .File("Program.cs", "return;")
            .Rules("""<Import Path="more.xml" />""" + Sensors.LibraryRule)
            .File(
                "more.xml",
                """<LayoutWeaver><Assembly Name="Markdig"><Unseal Type="**" /></Assembly></LayoutWeaver>""");
        app.Dotnet("restore").Succeeded();

        // The library is not built yet, which must not keep the package from being woven.
        var items = DesignTimeBuild(app);
        var argument = items["CscCommandLineArgs"].Single(each => each.Contains("Markdig.dll"));
        var reference = argument["/reference:".Length..].Trim('"');
        using (var markdig = WovenAssembly.Open(reference))
        {
            Assert.That(markdig.GetType("Markdig.MarkdownPipeline").IsSealed, Is.False);
        }

        Assert.That(Path.ChangeExtension(reference, ".xml"), Does.Exist, "The editor shows its documentation.");
        Assert.That(items["UpToDateCheckInput"], Has.Member(app.PathOf("more.xml")));

        app.File("more.xml", "<LayoutWeaver><Assem");
        Assert.That(DesignTimeBuild(app)["CscCommandLineArgs"], Has.One.Contains("Markdig.dll"));
    }

    private static ILookup<string, string> DesignTimeBuild(TestProject app)
    {
        var build = app.Dotnet(
            "msbuild",
            "-t:Compile;_LayoutWeaverCollectInputs", "-p:DesignTimeBuild=true", "-p:BuildProjectReferences=false",
            "-p:SkipCompilerExecution=true", "-p:ProvideCommandLineArgs=true",
            "-getItem:CscCommandLineArgs,UpToDateCheckInput");
        return JsonNode.Parse(build.Succeeded().Output)!["Items"]!.AsObject()
            .SelectMany(type => type.Value!.AsArray(), (type, item) => (type.Key, Name: (string)item!["Identity"]!))
            .ToLookup(item => item.Key, item => item.Name);
    }
}
