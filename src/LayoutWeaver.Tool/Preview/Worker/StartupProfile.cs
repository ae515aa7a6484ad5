using System.Runtime.Loader;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;

namespace LayoutWeaver.Tool.Preview.Worker;

/// <summary>
/// The methods that the last worker needed for its first picture. The runtime gets them ready on another processor
/// while this worker starts, and lists its methods in turn.
/// </summary>
internal sealed class StartupProfile
{
    private readonly AssemblyLoadContext context;
    private readonly string shared;

    // The runtime reads and rewrites a list in place, so workers that run side by side each need their own.
    private readonly string own;

    public StartupProfile(AssemblyLoadContext context, string folder)
    {
        // The cache takes no file whose name starts with a dot for a part of the platform.
        (this.context, shared) = (context, Path.Combine(folder, ".startup"));
        own = $"{shared}-{StagedFiles.TemporaryName()}";
        IfPossible(() => File.Copy(shared, own));
        context.SetProfileOptimizationRoot(folder);
        context.StartProfileOptimization(Path.GetFileName(own));
        StagedFolder.TryDelete(own);
    }

    public void Save()
    {
        context.StartProfileOptimization(null);
        IfPossible(() => File.Move(own, shared, overwrite: true));
    }

    private static void IfPossible(Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (FileFaults.IsAccess(exception))
        {
            // There is no list yet, or the cache can only be read.
        }
    }
}
