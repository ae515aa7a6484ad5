using LayoutWeaver.Tasks.Caching;
using LayoutWeaver.Tasks.Handover;
using LayoutWeaver.Tasks.References;
using Microsoft.Build.Framework;

namespace LayoutWeaver.Tasks;

/// <summary>A task that puts woven files into the lists from which the output and publish folders are filled.</summary>
public abstract class FileSwappingTask : LayoutWeaverTask
{
    /// <summary><c>ReferenceCopyLocalPaths</c>: what is copied to the output folder.</summary>
    public ITaskItem[] CopyLocal { get; set; } = [];

    /// <summary>The packages' part of it, which publishing takes from a list of its own.</summary>
    public ITaskItem[] PackageCopyLocal { get; set; } = [];

    /// <summary><c>RuntimeCopyLocalItems</c>: the packages' implementation assemblies, copied or not.</summary>
    public ITaskItem[] PackageRuntime { get; set; } = [];

    /// <summary>The items to take out of all three lists.</summary>
    [Output]
    public ITaskItem[] Replaced { get; private set; } = [];

    /// <summary>Every file that a woven one stands in for, in these lists or not.</summary>
    [Output]
    public string[] Originals { get; private set; } = [];

    [Output]
    public ITaskItem[] WovenCopyLocal { get; private set; } = [];

    [Output]
    public ITaskItem[] WovenPackageCopyLocal { get; private set; } = [];

    [Output]
    public ITaskItem[] WovenPackageRuntime { get; private set; } = [];

    private protected void Swap(FileSwaps swaps)
    {
        Replaced =
            [.. CopyLocal.Concat(PackageCopyLocal).Concat(PackageRuntime).Where(item => swaps.Find(item) is not null)];
        Originals = [.. swaps.Keys.Select(Rows.Escape)];
        WovenCopyLocal = swaps.Replace(CopyLocal);
        WovenPackageCopyLocal = swaps.Replace(PackageCopyLocal);
        WovenPackageRuntime = swaps.Replace(PackageRuntime);
    }
}
