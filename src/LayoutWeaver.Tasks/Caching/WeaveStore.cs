using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Tasks.Logging;

namespace LayoutWeaver.Tasks.Caching;

/// <summary>
/// The woven packages that all of a user's builds share: a folder for each weave, named by its key, whose time is that
/// of its last use. A build copies from it and checks what it got, so any part may vanish at any moment, and no fault
/// here fails a build.
/// </summary>
internal sealed class WeaveStore(string root, long mostBytes, BuildLog log)
{
    private const string EntryName = "entry.txt";
    private const long Megabyte = 1_000_000;

    /// <summary>Null when it is turned off, or has no place.</summary>
    /// <param name="cache">The user's folder; empty for the usual one.</param>
    /// <param name="megabytes">The most that it may hold.</param>
    /// <param name="log">Is told what is taken, and why something could not be kept.</param>
    public static WeaveStore? In(string cache, int megabytes, BuildLog log)
    {
        var folder = cache.Length > 0 ? cache : UserCache.DefaultRoot;
        return megabytes > 0 && Path.IsPathRooted(folder)
            ? new WeaveStore(Path.Combine(folder, "references"), megabytes * Megabyte, log)
            : null;
    }

    /// <summary>Null unless it has the weave and <paramref name="take"/> accepts that entry and its folder.</summary>
    public WeaveEntry? Take(string key, Func<WeaveEntry, string, bool> take)
    {
        var (home, taken) = (Path.Combine(root, key), default(WeaveEntry));
        Attempt(() =>
        {
            if (WeaveEntry.Load(Path.Combine(home, EntryName)) is { } entry && take(entry, home))
            {
                taken = entry;
                log.Note($"LayoutWeaver took a finished weave from '{home}'.");
                Directory.SetLastWriteTimeUtc(home, DateTime.UtcNow);
            }
        });
        return taken;
    }

    /// <summary>Keeps a weave whose files lie in <paramref name="folder"/>.</summary>
    public void Add(string key, WeaveEntry entry, string folder) => Attempt(() =>
    {
        var home = Path.Combine(root, key);
        using var staging = new StagedFolder(root);
        entry.Files.ForEach(file => file.Copy(folder, staging.Path));
        entry.Save(Path.Combine(staging.Path, EntryName));
        staging.Publish(home, () => IsWhole(home));
        Prune();
    });

    private static bool IsWhole(string home) =>
        WeaveEntry.Load(Path.Combine(home, EntryName))?.Files.TrueForAll(file => file.IsIntactIn(home)) == true;

    private void Prune()
    {
        var folders = new DirectoryInfo(root).GetDirectories();
        foreach (var scratch in folders.Where(Scratch.IsAbandoned))
        {
            StagedFolder.TryDelete(scratch.FullName);
        }

        var bytes = 0L;
        foreach (var weave in folders.Where(each => Digest.IsOne(each.Name)).OrderByDescending(LastUse))
        {
            bytes += weave.GetFiles().Sum(file => file.Length);
            if (bytes > mostBytes || DateTime.UtcNow - LastUse(weave) > UserCache.LongUnused)
            {
                StagedFolder.TryDelete(weave.FullName);
            }
        }

        static DateTime LastUse(DirectoryInfo weave) => weave.LastWriteTimeUtc;
    }

    private void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (FileFaults.IsAccess(exception))
        {
            log.Note($"LayoutWeaver goes on without its store '{root}': {exception.Message}");
        }
    }
}
