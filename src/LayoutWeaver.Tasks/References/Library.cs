using LayoutWeaver.Core.Loading;

namespace LayoutWeaver.Tasks.References;

/// <summary>
/// A referenced assembly. A package may hold it once more for each kind of system, under <c>runtimes/</c>.
/// </summary>
internal sealed record Library(string Name, IReadOnlyList<RuntimeFile> Files)
{
    /// <summary>The file that the host picks on a system: that of the nearest runtime identifier.</summary>
    public RuntimeFile FileFor(string runtime) =>
        RuntimeAssets.For(runtime, Files, file => file.Runtime).FirstOrDefault() ?? Files[0];
}
