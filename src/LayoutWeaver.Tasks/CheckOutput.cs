using LayoutWeaver.Core.Loading;
using LayoutWeaver.Tasks.Caching;
using LayoutWeaver.Tasks.References;
using Microsoft.Build.Framework;

namespace LayoutWeaver.Tasks;

/// <summary>
/// Looks at what a build or publish really took. Swapping files leans on private names of the SDK, and MSBuild says
/// nothing when one of those changes.
/// </summary>
public sealed class CheckOutput : LayoutWeaverTask
{
    [Required]
    public string ProjectFile { get; set; } = "";

    [Required]
    public string OutputFolder { get; set; } = "";

    /// <summary>The files that woven ones stand in for.</summary>
    public ITaskItem[] Originals { get; set; } = [];

    /// <summary>What was to be copied to the folder as it is.</summary>
    public ITaskItem[] Copied { get; set; } = [];

    /// <summary>What was to be published, before it was trimmed, compiled or bundled.</summary>
    public ITaskItem[] Published { get; set; } = [];

    private protected override void Run(DiagnosticBag diagnostics)
    {
        var originals = Originals.Select(ProjectReferences.PathOf).ToList();
        var published = Published.Select(ProjectReferences.PathOf).ToList();
        var unwoven = originals.Where(original => published.Contains(original) || IsInOutput(original));
        var displaced = Copied.Where(IsDisplaced).Select(ProjectReferences.PathOf);
        foreach (var name in unwoven.Concat(displaced).Select(Path.GetFileName).Distinct())
        {
            diagnostics.Error(
                DiagnosticCode.WeaveNotInOutput,
                new SourceLocation(ProjectFile),
                $"'{OutputFolder}' did not get the woven {name}, so its real code would run. Another target or "
                    + "project put the other file there, or this SDK is newer than LayoutWeaver: update its packages.");
        }
    }

    private static bool AreAlike(FileInfo one, FileInfo other) =>
        one.Exists && other.Exists && one.Length == other.Length
        && (one.LastWriteTimeUtc == other.LastWriteTimeUtc
            || Digest.OfFile(one.FullName) == Digest.OfFile(other.FullName));

    // Where projects share a folder, the original's own place is there, and the woven file has taken it.
    private bool IsInOutput(string original)
    {
        var copy = Path.GetFullPath(Path.Combine(OutputFolder, Path.GetFileName(original)));
        return RuntimeAssets.VariantsOf(copy).Select(variant => variant.Path).Append(copy)
            .Any(path => path != original && AreAlike(new FileInfo(path), new FileInfo(original)));
    }

    private bool IsDisplaced(ITaskItem item)
    {
        var source = new FileInfo(ProjectReferences.PathOf(item));
        var copy = new FileInfo(Path.Combine(OutputFolder, item.GetMetadata("DestinationSubDirectory"), source.Name));
        return source.FullName.StartsWith(Folder.Root, StringComparison.Ordinal)
            && AssemblyPaths.HasAssemblyExtension(source.Name) && copy.Exists && !AreAlike(source, copy);
    }
}
