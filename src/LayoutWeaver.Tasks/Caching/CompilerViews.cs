using LayoutWeaver.Core.Files;

namespace LayoutWeaver.Tasks.Caching;

/// <summary>
/// Does for a woven project reference what its reference assembly does for the original. The compiler keeps an earlier
/// woven copy for as long as that declares the same, so an edit to a method body does not compile the project again.
/// </summary>
internal sealed class CompilerViews(string folder, WeaveKeys keys)
{
    private readonly HashSet<string> used = [];

    /// <summary>The file to compile against, for each woven one that has such a file.</summary>
    public FileSwaps Files { get; } = [];

    /// <param name="woven">The woven file, whose shape shows what the rules added or opened up.</param>
    /// <param name="referenceAssembly">The original's, by which the SDK would have judged the change.</param>
    public void Add(string woven, string referenceAssembly)
    {
        var home = Path.Combine(folder, Digest.Of([keys.Shape(woven), keys.Content(referenceAssembly)]));
        var view = Path.Combine(home, Path.GetFileName(woven));
        if (!IsWhole())
        {
            using var staging = new StagedFolder(folder);
            File.Copy(woven, Path.Combine(staging.Path, Path.GetFileName(woven)));
            staging.Publish(home, IsWhole);
        }

        used.Add(home);
        Files[woven] = view;

        bool IsWhole() => File.Exists(view) && keys.Shape(view) == keys.Shape(woven);
    }

    public void Prune() => Scratch.KeepOnly(folder, used);
}
