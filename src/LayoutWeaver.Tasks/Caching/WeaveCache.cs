using LayoutWeaver.Core.Files;
using LayoutWeaver.Tasks.Logging;

namespace LayoutWeaver.Tasks.Caching;

/// <summary>
/// A project's woven files, each in a folder named by its content, and an entry for each weave that says which are its
/// results. A folder appears whole or not at all and never changes, so builds may run side by side or be killed.
/// </summary>
internal sealed class WeaveCache(string folder, WeaveKeys keys, BuildLog log, DiagnosticBag diagnostics)
{
    private readonly HashSet<string> used = [];

    /// <summary>Where the weaves of packages are shared with other projects, if anywhere.</summary>
    public WeaveStore? Store { get; init; }

    /// <summary>
    /// Weaves, unless the result is at hand. <paramref name="variant"/> names the system it is for, if another.
    /// </summary>
    public (FileSwaps Swaps, IReadOnlyList<string> UnlinkedBridges) Weave(
        FileWeaveRequest request,
        string? variant = null)
    {
        var key = keys.Of(request);
        var entryPath = Path.Combine(folder, $"{key}.txt");
        var entry = WeaveEntry.Load(entryPath);
        if (entry is null || !entry.Serves(request) || !entry.Files.TrueForAll(file => file.IsIntactIn(HomeOf(file))))
        {
            // A project's output would only crowd the store: it changes with every edit.
            var store = request.Inputs.All(input => keys.IsNeverEdited(input.Path)) ? Store : null;
            entry = store?.Take(key, (found, source) => Take(found, source, request, variant))
                ?? WeaveAnew(request, variant, (made, source) => store?.Add(key, made, source));
            if (!entry.Diagnostics.Exists(each => each.IsError))
            {
                entry.Save(entryPath);
            }
        }

        var note = variant is null ? ""
            : $" This is in the package's file for {variant}; set RuntimeIdentifier to build for one system.";
        entry.Diagnostics.ForEach(each => diagnostics.Add(each with { Message = each.Message + note }));

        var swaps = FileSwaps.From(
            entry.Files.Select(file => new[] { OriginalOf(file, request), Path.Combine(HomeOf(file), file.Name) }));
        keys.Note(swaps);
        used.UnionWith([entryPath, .. entry.Files.Select(HomeOf)]);
        return (swaps, entry.UnlinkedBridges);
    }

    /// <summary>Deletes what this build did not use.</summary>
    public void Prune() => Scratch.KeepOnly(folder, used);

    private static string OriginalOf(KeptFile file, FileWeaveRequest request) =>
        request.Inputs.First(input => Path.GetFileName(input.Path) == file.Name).Path;

    private static string LogLine(string summary, string? variant) =>
        variant is null ? summary : $"{summary} (for {variant})";

    private string HomeOf(KeptFile file) => Path.Combine(folder, file.Content);

    private bool Take(WeaveEntry entry, string source, FileWeaveRequest request, string? variant)
    {
        if (!entry.Serves(request) || !entry.Files.TrueForAll(file => Keep(file, source, request)))
        {
            return false;
        }

        entry.Files.ForEach(file => log.Woven(LogLine(file.Summary, variant), []));
        return true;
    }

    private WeaveEntry WeaveAnew(FileWeaveRequest request, string? variant, Action<WeaveEntry, string> share)
    {
        using var scratch = new StagedFolder(folder);
        var found = new DiagnosticBag();
        var (files, unlinked) = FileWeaver.WeaveWithoutLinking(request with { OutputFolder = scratch.Path }, found);
        foreach (var file in files)
        {
            log.Woven(LogLine(file.Summary, variant), file.Changes);
        }

        var modified = files.Where(file => file.IsModified).Select(file => KeptFile.Of(file.OutputPath, file.Summary));
        var entry = new WeaveEntry([.. modified], unlinked, [.. found], WeaveEntry.PlacesOf(request));
        if (entry.Files.Find(file => !Keep(file, scratch.Path, request)) is { } lost)
        {
            throw new IOException($"The copy of {lost.Name} differs from what was woven.");
        }

        if (!found.HasErrors)
        {
            share(entry, scratch.Path);
        }

        return entry;
    }

    /// <summary>Copies a file in from <paramref name="source"/>. False if the one there is damaged or gone.</summary>
    private bool Keep(KeptFile file, string source, FileWeaveRequest request)
    {
        var home = HomeOf(file);
        if (file.IsIntactIn(home))
        {
            return true;
        }

        using var staging = new StagedFolder(folder);
        file.Copy(source, staging.Path);
        if (!file.IsIntactIn(staging.Path))
        {
            return false;
        }

        // Editors look for the documentation beside the assembly that the compiler gets.
        if (Path.ChangeExtension(OriginalOf(file, request), ".xml") is var documentation && File.Exists(documentation))
        {
            File.Copy(documentation, Path.Combine(staging.Path, Path.GetFileName(documentation)));
        }

        staging.Publish(home, () => file.IsIntactIn(home));
        return true;
    }
}
