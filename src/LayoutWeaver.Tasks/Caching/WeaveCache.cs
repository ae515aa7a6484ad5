using LayoutWeaver.Core.Files;
using LayoutWeaver.Tasks.Handover;
using LayoutWeaver.Tasks.Logging;

namespace LayoutWeaver.Tasks.Caching;

/// <summary>
/// Woven files, each in a folder named by its content, and an entry for each weave that says which are its results.
/// A folder appears whole or not at all and never changes, so builds may run side by side or be killed.
/// </summary>
internal sealed class WeaveCache(string folder, WeaveKeys keys, BuildLog log, DiagnosticBag diagnostics)
{
    private readonly HashSet<string> used = [];

    /// <summary>
    /// Weaves, unless the result is at hand. <paramref name="variant"/> names the system it is for, if another.
    /// </summary>
    public (FileSwaps Swaps, IReadOnlyList<string> UnlinkedBridges) Weave(
        FileWeaveRequest request,
        string? variant = null)
    {
        var entryPath = Path.Combine(folder, $"{keys.Of(request)}.txt");
        var entry = Rows.Load(entryPath);
        if (entry is null || !IsUsable(entry, request))
        {
            entry = WeaveAnew(request, variant, entryPath);
        }

        var note = variant is null ? ""
            : $" This is in the package's file for {variant}; set RuntimeIdentifier to build for one system.";
        entry.Diagnostics().ForEach(each => diagnostics.Add(each with { Message = each.Message + note }));

        var inputs = request.Inputs.Select(input => input.Path).ToLookup(Path.GetFileName);
        var swaps = FileSwaps.From(
            entry.Each("file").Select(row => new[] { inputs[Path.GetFileName(row[0])].First(), row[0] }));
        used.UnionWith([entryPath, .. swaps.Values.Select(Path.GetDirectoryName)]);
        return (swaps, entry.Fields("bridges"));
    }

    /// <summary>
    /// Deletes what this build did not use, but not the scratch folder of one that may still be running.
    /// </summary>
    public void Prune()
    {
        var unused = Directory.Exists(folder) ? new DirectoryInfo(folder).GetFileSystemInfos() : [];
        foreach (var entry in unused.Where(entry => !used.Contains(entry.FullName)))
        {
            if (entry.Extension != StagedFiles.Extension || entry.LastWriteTimeUtc < DateTime.UtcNow.AddHours(-1))
            {
                StagedFolder.TryDelete(entry.FullName);
            }
        }
    }

    // The key ignores where in its file a rule stands, but a warning that is kept says so.
    private static bool IsUsable(Rows entry, FileWeaveRequest request) =>
        entry.Each("file").TrueForAll(row => IsIntact(row[0]))
        && (entry.Diagnostics().Count == 0 || entry.Value("rules") == RulesDigest(request));

    private static string RulesDigest(FileWeaveRequest request) =>
        Digest.Of(request.Rules.All.Select(rule => rule.Location.ToString()));

    private static string ContentOf(string assembly) =>
        Digest.Of([Path.GetFileName(assembly), Digest.OfFile(assembly), Digest.OfFile(SymbolFiles.Beside(assembly))]);

    private static bool IsIntact(string assembly) =>
        ContentOf(assembly) == Path.GetFileName(Path.GetDirectoryName(assembly));

    private Rows WeaveAnew(FileWeaveRequest request, string? variant, string entryPath)
    {
        using var scratch = new StagedFolder(folder);
        var found = new DiagnosticBag();
        var (files, unlinked) = FileWeaver.WeaveWithoutLinking(request with { OutputFolder = scratch.Path }, found);
        var entry = new Rows().Add("bridges", unlinked);
        foreach (var file in files)
        {
            log.Woven(variant is null ? file.Summary : $"{file.Summary} (for {variant})", file.Changes);
            entry.AddEach("file", file.IsModified ? [[Store(file)]] : []);
        }

        entry.AddDiagnostics(found).Add("rules", RulesDigest(request));
        if (!found.HasErrors)
        {
            entry.Save(entryPath);
        }

        return entry;
    }

    private string Store(WovenFile file)
    {
        var home = Path.Combine(folder, ContentOf(file.OutputPath));
        var stored = Path.Combine(home, Path.GetFileName(file.OutputPath));
        if (IsIntact(stored))
        {
            return stored;
        }

        using var staging = new StagedFolder(folder);
        foreach (var path in new[] { file.OutputPath, SymbolFiles.Beside(file.OutputPath) }.Where(File.Exists))
        {
            File.Move(path, Path.Combine(staging.Path, Path.GetFileName(path)));
        }

        // Editors look for the documentation beside the assembly that the compiler gets.
        if (Path.ChangeExtension(file.InputPath, ".xml") is var documentation && File.Exists(documentation))
        {
            File.Copy(documentation, Path.Combine(staging.Path, Path.GetFileName(documentation)));
        }

        staging.Publish(home, () => IsIntact(stored));
        return stored;
    }
}
