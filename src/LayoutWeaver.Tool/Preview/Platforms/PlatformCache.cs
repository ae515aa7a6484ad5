using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Preview.Platforms;

/// <summary>
/// Keeps each woven platform, and the assemblies that were woven for it, in a folder that appears whole or not at all,
/// so that runs may share it. A folder's time is that of its last use.
/// </summary>
internal static partial class PlatformCache
{
    public const string Variable = "LAYOUTWEAVER_CACHE";

    private const string Manifest = "files.txt";

    // Every build of an app may add some.
    private const int MostWeaves = 64;

    private static string Root => Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } folder
        ? Path.GetFullPath(folder)
        : UserCache.DefaultRoot;

    /// <summary>The folder of a platform, which is fetched and woven first if need be.</summary>
    /// <exception cref="JobFailedException">That failed.</exception>
    public static string Get(Platform platform, Terminal terminal, CancellationToken cancellation)
    {
        var isNew = false;
        var folder = Entry($"forms-{platform.Version}-{ThisMachine.Runtime}-{Fingerprint()}", staging =>
        {
            PlatformBuilder.Build(platform, staging, terminal, cancellation);
            isNew = true;
        });
        if (isNew)
        {
            terminal.Note($"Kept in {folder}");
        }

        return folder;
    }

    /// <summary>The folder with woven copies of some assemblies, which is filled first if need be.</summary>
    /// <param name="assemblies">Their files.</param>
    /// <param name="recipe">Changes with all else that goes into the copies.</param>
    /// <param name="weave">Fills a folder.</param>
    /// <exception cref="JobFailedException">That failed.</exception>
    public static string GetWoven(IEnumerable<string> assemblies, string recipe, Action<string> weave)
    {
        var files = assemblies.SelectMany(path => new[] { path, SymbolFiles.Beside(path) }).Where(File.Exists);
        return Entry($"forms-woven-{Hash(Encoding.UTF8.GetBytes(recipe), files)}", weave);
    }

    private static string Entry(string name, Action<string> fill)
    {
        var folder = Path.Combine(Root, name);
        try
        {
            if (!IsWhole(folder))
            {
                using var staging = new StagedFolder(Root);
                fill(staging.Path);
                File.WriteAllLines(Path.Combine(staging.Path, Manifest), [.. Listing(staging.Path)]);
                staging.Publish(folder, () => IsWhole(folder));
            }

            Prune(inUse: folder);
            return folder;
        }
        catch (Exception exception) when (FileFaults.IsAccess(exception))
        {
            var message =
                $"Cannot keep the platform in '{Root}': {exception.Message} Set {Variable} to another folder.";
            throw JobFailedException.Of(DiagnosticCode.PlatformUnavailable, message);
        }
    }

    private static void Prune(string inUse)
    {
        try
        {
            Directory.SetLastWriteTimeUtc(inUse, DateTime.UtcNow);

            // The root may be a folder of the user's, with other things in it.
            var entries = new DirectoryInfo(Root).GetDirectories().Where(each => EntryName().IsMatch(each.Name))
                .OrderByDescending(each => each.LastWriteTimeUtc).ToList();
            entries.Where(each => each.Name.StartsWith("forms-woven-", StringComparison.Ordinal)).Skip(MostWeaves)
                .Union(entries.Where(each => DateTime.UtcNow - each.LastWriteTimeUtc > UserCache.LongUnused))
                .ForEach(each => StagedFolder.TryDelete(each.FullName));
        }
        catch (Exception exception) when (FileFaults.IsAccess(exception))
        {
            // A cache that can only be read serves as well.
        }
    }

    [GeneratedRegex(@"^forms-(woven|\d+\.\d+\.\d+-[a-z0-9-]+)-[0-9a-f]{12}$")]
    private static partial Regex EntryName();

    // A cleaner of old files may have taken some and left the rest.
    private static bool IsWhole(string folder) => File.Exists(Path.Combine(folder, Manifest))
        && File.ReadLines(Path.Combine(folder, Manifest)).SequenceEqual(Listing(folder));

    private static IEnumerable<string> Listing(string folder) => new DirectoryInfo(folder).GetFiles()
        .Where(file => file.Name != Manifest && !file.Name.StartsWith('.'))
        .Select(file => $"{file.Name} {file.Length}")
        .Order(StringComparer.Ordinal);

    /// <summary>Changes with everything that goes into the weave: the engine, the bridges and their rules.</summary>
    private static string Fingerprint() => Hash(
        typeof(FileWeaver).Module.ModuleVersionId.ToByteArray(),
        Directory.GetFiles(PlatformBuilder.Payload).Order(StringComparer.Ordinal));

    private static string Hash(byte[] seed, IEnumerable<string> files)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(seed);
        foreach (var file in files)
        {
            hash.AppendData(Encoding.UTF8.GetBytes(Path.GetFileName(file)));
            hash.AppendData(File.ReadAllBytes(file));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 6);
    }
}
