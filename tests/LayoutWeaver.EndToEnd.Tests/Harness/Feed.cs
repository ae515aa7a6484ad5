using System.Xml.Linq;

namespace LayoutWeaver.EndToEnd.Tests.Harness;

/// <summary>The packages of this checkout, each packed once in a run, from what is already built.</summary>
internal static class Feed
{
    private static readonly HashSet<string> Packed = [];

    /// <summary>Unique to the run, so that no cache can answer with the packages of another.</summary>
    public static string Version { get; } = $"0.0.0-run{DateTime.UtcNow.Ticks}";

    public static string Folder { get; } = Directory.CreateTempSubdirectory("layoutweaver-feed-").FullName;

    /// <summary>
    /// Where tests restore to. Other packages stay in it from run to run, and the user's cache is only read.
    /// </summary>
    public static string Cache => Repository.Setting("IsolatedPackages");

    /// <summary>Stands for the user's folder of weaves, which tests neither read nor add to.</summary>
    public static string Weaves { get; } = Directory.CreateTempSubdirectory("layoutweaver-weaves-").FullName;

    public static XElement NuGetConfig => new(
        "configuration",
        new XElement("packageSources", Entry("checkout", Folder)),
        new XElement("fallbackPackageFolders", Entry("shared", Repository.Setting("SharedPackages"))));

    /// <summary>Packs one of LayoutWeaver's packages, and those that it depends on.</summary>
    public static void Require(string package)
    {
        lock (Packed)
        {
            string[] dependencies = package switch
            {
                "LayoutWeaver.Forms" => ["LayoutWeaver.Drawing"],
                "LayoutWeaver.Drawing" => ["LayoutWeaver.Fody"],
                "LayoutWeaver.Fody" => ["LayoutWeaver.Bridge"],
                _ => [],
            };
            Array.ForEach(dependencies, Require);
            if (!Packed.Contains(package))
            {
                Pack(package);
                Packed.Add(package);
            }
        }
    }

    public static void Delete()
    {
        Directory.Delete(Folder, recursive: true);
        Workspace.Delete(Weaves);
        foreach (var package in Packed)
        {
            Workspace.Delete(Path.Combine(Cache, package.ToLowerInvariant(), Version));
        }
    }

    private static void Pack(string package) => Command.Dotnet(
        Path.Combine(Repository.Root, "src", package),
        [
            "pack", "--no-build", "-c", Repository.Setting("Configuration"), "-o", Folder,
            $"-p:PackageVersion={Version}", $"-p:NuspecOutputPath={Path.Combine(Folder, "nuspec")}/",
        ]).Succeeded();

    private static XElement Entry(string key, string value) =>
        new("add", new XAttribute("key", key), new XAttribute("value", value));
}
