using LayoutWeaver.Core.Files;

namespace LayoutWeaver.Tool.Preview;

/// <summary>A temporary folder that only this user can read, and that is deleted afterwards.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("layoutweaver-").FullName;

    public void Dispose() => StagedFolder.TryDelete(Path);
}
