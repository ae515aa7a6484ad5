namespace LayoutWeaver.Benchmarks.Builds;

/// <summary>A user's projects, restored from the packed packages, with their own store of weaves.</summary>
internal sealed class UserProjects
{
    private const string Version = "0.0.0-benchmark";

    private readonly Bench bench;

    public UserProjects(Bench bench)
    {
        this.bench = bench;
        foreach (var package in new[] { "Bridge", "Fody", "Drawing", "Forms" })
        {
            var project = Bench.InRepository($"src/LayoutWeaver.{package}");
            Child.Dotnet("pack", project, "-o", bench.PathOf("feed"), $"-p:PackageVersion={Version}");
        }

        bench.Write("builds/nuget.config", """
            <configuration>
              <config><add key="globalPackagesFolder" value="../packages" /></config>
              <packageSources><add key="checkout" value="../feed" /></packageSources>
            </configuration>
            """);

        // The audit would time the network, and only for the projects that have packages.
        bench.Write("builds/Directory.Build.props", """
            <Project>
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <NuGetAudit>false</NuGetAudit>
                <LayoutWeaverCache>../../cache</LayoutWeaverCache>
              </PropertyGroup>
            </Project>
            """);
    }

    public static string Package(string name, string version = Version) =>
        $"""<PackageReference Include="{name}" Version="{version}" />""";

    public string FolderOf(string project) => bench.PathOf($"builds/{project}");

    public void Write(string project, string file, string text) => bench.Write($"builds/{project}/{file}", text);

    public void Rules(string project, string rules) =>
        Write(project, "FodyWeavers.xml", $"<Weavers><LayoutWeaver>{rules}</LayoutWeaver></Weavers>");

    public void Library(string name, string source) => Create(name, "Library", source, "");

    /// <summary>Returns the job of building it.</summary>
    public Func<Cost> Program(string name, string source, string references = "")
    {
        Create(name, "Exe", source, references);
        return () => Child.Time(() => Child.Dotnet("build", FolderOf(name)));
    }

    private void Create(string name, string kind, string source, string references)
    {
        Write(name, $"{name}.cs", source);
        Write(name, $"{name}.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>{kind}</OutputType></PropertyGroup>
              <ItemGroup>{references}</ItemGroup>
            </Project>
            """);
    }
}
