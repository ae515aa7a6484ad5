using System.Text.Json.Nodes;
using System.Xml.Linq;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Preview.Platforms;

/// <summary>
/// Gets packages through <c>dotnet restore</c>, so that the user's feeds, proxy and package folder all apply.
/// </summary>
internal static class PackageFetcher
{
    /// <summary>Returns each package's folder, in order.</summary>
    /// <exception cref="JobFailedException">The restore failed.</exception>
    public static IReadOnlyList<string> Fetch(
        IReadOnlyList<(string Id, string Version)> packages,
        CancellationToken cancellation)
    {
        using var scratch = new ScratchFolder();
        var project = Path.Combine(scratch.Path, "platform.csproj");
        var downloads = packages.Select(each =>
            new XElement(
                "PackageDownload", new XAttribute("Include", each.Id), new XAttribute("Version", $"[{each.Version}]")));
        var properties = new XElement(
            "PropertyGroup",
            new XElement("TargetFramework", "net10.0"),
            new XElement("DisableImplicitFrameworkReferences", true),
            new XElement("NuGetAudit", false));
        new XElement(
            "Project", new XAttribute("Sdk", "Microsoft.NET.Sdk"), properties, new XElement("ItemGroup", downloads))
            .Save(project);
        Restore(project, cancellation);

        var assets = JsonNode.Parse(File.ReadAllText(Path.Combine(scratch.Path, "obj", "project.assets.json")))!;
        var roots = assets["packageFolders"]!.AsObject().Select(folder => folder.Key).ToList();
        return
        [
            .. packages.Select(each =>
                roots.Select(root => Path.Combine(root, each.Id.ToLowerInvariant(), each.Version))
                    .First(Directory.Exists)),
        ];
    }

    private static void Restore(string project, CancellationToken cancellation)
    {
        // No Directory.Build.props above the temporary folder has a say, and no build server stays behind.
        string[] arguments =
        [
            "restore", project, "--disable-build-servers", "--verbosity:quiet", "-noAutoResponse",
            "-p:ImportDirectoryBuildProps=false", "-p:ImportDirectoryBuildTargets=false",
            "-p:ImportDirectoryPackagesProps=false",
        ];

        // The nuget.config of the folder that the user works in applies. MSBuild would decode a % or split at a ;.
        var root = ("RestoreRootConfigDirectory", Environment.CurrentDirectory.Replace("%", "%25").Replace(";", "%3B"));
        var (succeeded, log) = Sdk.Run(Path.GetDirectoryName(project)!, arguments, cancellation, root);
        if (!succeeded)
        {
            var first = log.Split('\n').FirstOrDefault(line => line.Contains(": error ", StringComparison.Ordinal));
            var cause = Wording.OneLine(first?.Split(": error ", 2)[1] ?? log).TrimEnd('.');
            throw JobFailedException.Of(
                DiagnosticCode.PlatformUnavailable,
                $"Cannot fetch Windows Forms: {cause}. The first use needs the .NET SDK and a NuGet feed.");
        }
    }
}
