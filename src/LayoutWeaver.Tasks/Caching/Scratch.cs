using LayoutWeaver.Core.Files;

namespace LayoutWeaver.Tasks.Caching;

/// <summary>Clears folders that builds share, around the temporary files of any that is still running.</summary>
internal static class Scratch
{
    private static readonly TimeSpan LongestWeave = TimeSpan.FromHours(1);

    /// <summary>Whether a build that was killed left it.</summary>
    public static bool IsAbandoned(FileSystemInfo entry) =>
        IsTemporary(entry) && DateTime.UtcNow - entry.LastWriteTimeUtc > LongestWeave;

    /// <summary>Deletes what is in the folder, but for the given full paths.</summary>
    public static void KeepOnly(string folder, ICollection<string> used)
    {
        var entries = Directory.Exists(folder) ? new DirectoryInfo(folder).GetFileSystemInfos() : [];
        var unused = entries.Where(each => IsTemporary(each) ? IsAbandoned(each) : !used.Contains(each.FullName));
        foreach (var entry in unused)
        {
            StagedFolder.TryDelete(entry.FullName);
        }
    }

    private static bool IsTemporary(FileSystemInfo entry) => entry.Extension == StagedFiles.Extension;
}
