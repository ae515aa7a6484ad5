using LayoutWeaver.Tasks.Caching;
using LayoutWeaver.Tasks.Handover;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace LayoutWeaver.Tasks.References;

/// <summary>Applies <see cref="FileSwaps"/> to MSBuild's items.</summary>
internal static class ItemSwaps
{
    /// <summary>The item under another path, with all its metadata.</summary>
    public static ITaskItem MovedTo(this ITaskItem item, string path) =>
        new TaskItem(item) { ItemSpec = Rows.Escape(path) };

    public static string? Find(this FileSwaps swaps, ITaskItem item) => swaps.Find(ProjectReferences.PathOf(item));

    /// <summary>
    /// The replacements for those items that have one. Symbols that did not survive the weave have none.
    /// </summary>
    public static ITaskItem[] Replace(this FileSwaps swaps, IEnumerable<ITaskItem> items) =>
        [.. from item in items let woven = swaps.Find(item) where File.Exists(woven) select item.MovedTo(woven)];
}
