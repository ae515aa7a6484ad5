namespace LayoutWeaver.Core.Files;

/// <summary>Files written under temporary names and then renamed, so that no reader ever sees part of one.</summary>
internal sealed class StagedFiles : IDisposable
{
    public const string Extension = ".tmp";

    private readonly List<(string? Temporary, string Path)> staged = [];

    /// <summary>A short one, since it counts towards Windows' limit on paths.</summary>
    public static string TemporaryName() => Guid.NewGuid().ToString("N").Substring(0, 12) + Extension;

    public void Write(string path, Action<Stream> write)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)));
        var temporary = Path.Combine(folder.FullName, TemporaryName());
        using var file = File.Create(temporary);
        Add(temporary, path);
        write(file);
    }

    public void Copy(string source, string path) => Write(path, file =>
    {
        using var original = File.OpenRead(source);
        original.CopyTo(file);
    });

    public void Delete(string path) => Add(null, path);

    public void Commit()
    {
        if (staged.Find(file => Directory.Exists(file.Path)).Path is { } folder)
        {
            throw new IOException($"'{folder}' is a folder.");
        }

        foreach (var (temporary, path) in staged)
        {
            if (temporary is null)
            {
                File.Delete(path);
            }
            else if (File.Exists(path))
            {
                File.Replace(temporary, path, destinationBackupFileName: null);
            }
            else
            {
                File.Move(temporary, path);
            }
        }

        staged.Clear();
    }

    public void Dispose()
    {
        foreach (var (temporary, _) in staged.Where(file => File.Exists(file.Temporary)))
        {
            File.Delete(temporary);
        }
    }

    private void Add(string? temporary, string path)
    {
        lock (staged)
        {
            staged.Add((temporary, path));
        }
    }
}
