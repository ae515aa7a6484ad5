using System.Security.Cryptography;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Preview.Platforms;

/// <summary>
/// Keeps each woven platform in a folder that appears whole or not at all, so that runs may share it.
/// </summary>
internal static class PlatformCache
{
    public const string Variable = "LAYOUTWEAVER_CACHE";

    private const string Manifest = "files.txt";

    private static string Root => Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } folder
        ? Path.GetFullPath(folder)
        : Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData,
                Environment.SpecialFolderOption.DoNotVerify),
            "LayoutWeaver");

    /// <summary>The folder of a platform, which is fetched and woven first if need be.</summary>
    /// <exception cref="JobFailedException">That failed.</exception>
    public static string Get(Platform platform, Terminal terminal, CancellationToken cancellation)
    {
        var folder = Path.Combine(Root, $"forms-{platform.Version}-{ThisMachine.Runtime}-{Fingerprint()}");
        if (IsWhole(folder))
        {
            return folder;
        }

        try
        {
            using var staging = new StagedFolder(Root);
            PlatformBuilder.Build(platform, staging.Path, terminal, cancellation);
            File.WriteAllLines(Path.Combine(staging.Path, Manifest), [.. Listing(staging.Path)]);
            staging.Publish(folder, () => IsWhole(folder));
            terminal.Note($"Kept in {folder}");
            return folder;
        }
        catch (Exception exception) when (FileFaults.IsAccess(exception))
        {
            var message =
                $"Cannot keep the platform in '{Root}': {exception.Message} Set {Variable} to another folder.";
            throw JobFailedException.Of(DiagnosticCode.PlatformUnavailable, message);
        }
    }

    // A cleaner of old files may have taken some and left the rest.
    private static bool IsWhole(string folder) => File.Exists(Path.Combine(folder, Manifest))
        && File.ReadLines(Path.Combine(folder, Manifest)).SequenceEqual(Listing(folder));

    private static IEnumerable<string> Listing(string folder) => new DirectoryInfo(folder).GetFiles()
        .Where(file => file.Name != Manifest && !file.Name.StartsWith('.'))
        .Select(file => $"{file.Name} {file.Length}")
        .Order(StringComparer.Ordinal);

    /// <summary>Changes with everything that goes into the weave: the engine, the bridges and their rules.</summary>
    private static string Fingerprint()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(typeof(FileWeaver).Module.ModuleVersionId.ToByteArray());
        foreach (var file in Directory.GetFiles(PlatformBuilder.Payload).Order(StringComparer.Ordinal))
        {
            hash.AppendData(File.ReadAllBytes(file));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 6);
    }
}
