using LayoutWeaver.Core.Loading;

namespace LayoutWeaver.Tasks.References;

/// <summary>
/// A referenced assembly. A package may hold it once more for each kind of system, under <c>runtimes/</c>.
/// </summary>
internal sealed record Library(string Name, IReadOnlyList<LibraryFile> Files)
{
    /// <summary>The file that the host picks on a system: that of the nearest runtime identifier.</summary>
    public LibraryFile FileFor(string runtime) =>
        RuntimeAssets.For(runtime, Files, file => file.Runtime).FirstOrDefault() ?? Files[0];
}

/// <summary>One file of a library.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Runtime">Its runtime identifier; empty when it serves every system.</param>
internal sealed record LibraryFile(string Path, string Runtime);
