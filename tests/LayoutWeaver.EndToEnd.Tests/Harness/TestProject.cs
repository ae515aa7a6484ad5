using System.Xml.Linq;

namespace LayoutWeaver.EndToEnd.Tests.Harness;

/// <summary>A user's project. Each change is on disk at once.</summary>
internal sealed class TestProject
{
    private readonly Workspace workspace;
    private readonly XElement properties = new("PropertyGroup");
    private readonly XElement project;

    public TestProject(Workspace workspace, string name, string extension)
    {
        (this.workspace, Name) = (workspace, name);
        ProjectFile = PathOf($"{name}.{extension}");
        project = new XElement("Project", new XAttribute("Sdk", "Microsoft.NET.Sdk"), properties);
        Property("TargetFramework", "net10.0");
    }

    public string Name { get; }

    public string ProjectFile { get; }

    public string Folder => workspace.PathOf(Name);

    public string PathOf(string relative) => Path.GetFullPath(relative, Folder);

    /// <summary>A path in the output folder of a debug build.</summary>
    public string Output(string relative = "") =>
        PathOf($"bin/Debug/{properties.Element("TargetFramework")?.Value}/{relative}");

    public TestProject Sdk(string name)
    {
        project.SetAttributeValue("Sdk", name);
        return Save();
    }

    /// <summary>Sets a property, or with null removes it.</summary>
    public TestProject Property(string name, string? value)
    {
        properties.SetElementValue(name, value);
        return Save();
    }

    /// <summary>Adds elements to the project file, such as a target.</summary>
    public TestProject Xml(string elements)
    {
        project.Add(XElement.Parse($"<Project>{elements}</Project>").Elements());
        return Save();
    }

    public TestProject Items(string items) => Xml($"<ItemGroup>{items}</ItemGroup>");

    /// <summary>References a package of this checkout, or another at its pinned version.</summary>
    public TestProject Package(string name, string attributes = "", string? version = null)
    {
        if (name.StartsWith("LayoutWeaver.", StringComparison.Ordinal))
        {
            Feed.Require(name);
            version = Feed.Version;
        }

        version ??= Repository.VersionOf(name);
        return Items($"""<PackageReference Include="{name}" Version="{version}" {attributes} />""");
    }

    public TestProject WithLayoutWeaver() => Package("LayoutWeaver.Fody");

    public TestProject WithNUnit() =>
        Package("Microsoft.NET.Test.Sdk")
            .Package("NUnit").Package("NUnit3TestAdapter").Items("""<Using Include="NUnit.Framework" />""");

    public TestProject Reference(TestProject other) =>
        Items($"""<ProjectReference Include="{Path.GetRelativePath(Folder, other.ProjectFile)}" />""");

    public TestProject File(string relative, string text)
    {
        workspace.Write(PathOf(relative), text);
        return this;
    }

    /// <summary>
    /// Writes <c>FodyWeavers.xml</c>. The rules keep their line numbers, and Fody has no cause to save it again.
    /// </summary>
    public TestProject Rules(string rules, string otherWeavers = "") =>
        File(
            "FodyWeavers.xml",
            $"""<Weavers GenerateXsd="false">{otherWeavers}<LayoutWeaver>{rules}</LayoutWeaver></Weavers>""");

    /// <summary>Builds at normal verbosity, where the summary lines show.</summary>
    public CommandResult Build(params string[] arguments)
    {
        string[] restore = workspace.NeedsRestore || !Directory.Exists(PathOf("obj")) ? [] : ["--no-restore"];
        workspace.NeedsRestore = false;
        return Dotnet(["build", "-m:1", "-v:n", .. restore, .. arguments]);
    }

    public CommandResult Dotnet(params string[] arguments) => Command.Run(Workspace.Describe(Folder, arguments));

    /// <summary>Runs what was built, or what lies in another folder, and returns the lines that it printed.</summary>
    public string[] Run(string? folder = null) =>
        Dotnet(Path.Combine(PathOf(folder ?? Output()), $"{Name}.dll")).Succeeded().Lines;

    public string[] BuildAndRun(params string[] arguments)
    {
        Build(arguments).Succeeded();
        return Run();
    }

    private TestProject Save()
    {
        workspace.Write(ProjectFile, project.ToString());
        workspace.NeedsRestore = true;
        return this;
    }
}
