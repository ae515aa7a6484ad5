using LayoutWeaver.Core.Loading;

namespace LayoutWeaver.Core.Files;

/// <summary>
/// A folder that is filled under a temporary name, and then either renamed or deleted. So it appears whole or not at
/// all, and processes may share it, run side by side or be killed.
/// </summary>
internal sealed class StagedFolder(string parent) : IDisposable
{
    public string Path { get; } =
        Directory.CreateDirectory(System.IO.Path.Combine(parent, StagedFiles.TemporaryName())).FullName;

    /// <summary>Deletes a file or folder, unless it is gone or an editor or a virus scanner holds it.</summary>
    public static void TryDelete(string path)
    {
        try
        {
            if (Directory.Exists(path))
            {
                Directory.Delete(path, recursive: true);
            }
            else
            {
                File.Delete(path);
            }
        }
        catch (Exception exception) when (FileFaults.IsAccess(exception))
        {
            // What is left spoils no job.
        }
    }

    /// <summary>Moves it to <paramref name="home"/>, in place of a damaged folder but not of a whole one.</summary>
    public void Publish(string home, Func<bool> isWhole)
    {
        try
        {
            if (Directory.Exists(home) && !isWhole())
            {
                TryDelete(home);
            }

            Directory.Move(Path, home);
        }
        catch (IOException) when (isWhole())
        {
            // Another process published the same bytes first.
        }
    }

    public void Dispose() => TryDelete(Path);
}
