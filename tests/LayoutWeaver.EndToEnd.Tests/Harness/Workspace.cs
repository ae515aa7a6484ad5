using System.Diagnostics;

namespace LayoutWeaver.EndToEnd.Tests.Harness;

/// <summary>A folder outside the checkout, where a test plays the user. Its path has a space and an accent.</summary>
internal sealed class Workspace : IDisposable
{
    public Workspace()
    {
        Write("nuget.config", Feed.NuGetConfig.ToString());
        Write("global.json", File.ReadAllText(Path.Combine(Repository.Root, "global.json")));
        Write("Directory.Build.targets", "<Project />");

        // What is turned off here takes a good part of a build's time, and has no bearing on weaving.
        Write("Directory.Build.props", """
            <Project>
              <PropertyGroup>
                <ImplicitUsings>enable</ImplicitUsings>
                <NuGetAudit>false</NuGetAudit>
                <RunAnalyzers>false</RunAnalyzers>
                <EnableNETAnalyzers>false</EnableNETAnalyzers>
                <UseAppHost>false</UseAppHost>
              </PropertyGroup>
              <Import Project="Workspace.props" Condition="Exists('$(MSBuildThisFileDirectory)Workspace.props')" />
            </Project>
            """);
    }

    public string Root { get; } = Directory.CreateTempSubdirectory("layoutweaver café ").FullName;

    /// <summary>Whether a project file has changed since a build last restored.</summary>
    public bool NeedsRestore { get; set; }

    public static void Delete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // It is gone already, or the compiler server still holds a file in it.
        }
    }

    public TestProject Library(string name, string extension = "csproj") => new(this, name, extension);

    public TestProject App(string name = "App", string extension = "csproj") =>
        Library(name, extension).Property("OutputType", "Exe");

    public string PathOf(string relative) => Path.GetFullPath(relative, Root);

    public string Write(string relative, string text)
    {
        var path = PathOf(relative);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    /// <summary>Copies a folder, named from the checkout's root, here, without its bin and obj.</summary>
    public void CopyFrom(string folder, string to = "")
    {
        var source = Path.Combine(Repository.Root, folder);
        foreach (var file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            var relative = Path.GetRelativePath(source, file);
            if (!relative.Split(Path.DirectorySeparatorChar).Intersect(["bin", "obj"]).Any())
            {
                var copy = new FileInfo(PathOf(Path.Combine(to, relative)));
                copy.Directory!.Create();
                File.Copy(file, copy.FullName);
            }
        }
    }

    public CommandResult Dotnet(params string[] arguments) => Command.Run(Describe(Root, arguments));

    public static ProcessStartInfo Describe(string folder, IEnumerable<string> arguments)
    {
        var start = Command.Describe(Command.DotnetPath, folder, arguments);
        start.Environment["NUGET_PACKAGES"] = Feed.Cache;
        return start;
    }

    /// <summary>Leaves the folder of a failed test to be looked at.</summary>
    public void Dispose()
    {
        var result = TestContext.CurrentContext.Result;
        if (result.Assertions.Any() || result.Outcome.Status == NUnit.Framework.Interfaces.TestStatus.Failed)
        {
            TestContext.Out.WriteLine($"The projects are in {Root}");
        }
        else
        {
            Delete(Root);
        }
    }
}
