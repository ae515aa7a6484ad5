using System.Security.Cryptography;
using System.Text;

namespace LayoutWeaver.Tasks.Caching;

/// <summary>Hashes, short enough to name a folder within Windows' limit on paths.</summary>
internal static class Digest
{
    private const int Bytes = 10;

    // The hash asks for 4 KB at a time.
    private const int BufferBytes = 64 * 1024;

    public static string Of(IEnumerable<string> parts) =>
        Of(new MemoryStream(Encoding.UTF8.GetBytes(string.Join("\0", parts))));

    public static bool IsOne(string name) => name.Length == 2 * Bytes && name.All(Uri.IsHexDigit);

    /// <summary>Empty when there is no such file.</summary>
    public static string OfFile(string path)
    {
        if (!File.Exists(path))
        {
            return "";
        }

        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, BufferBytes);
        return Of(file);
    }

    /// <summary>A file's path, size and time: what changes when it is written, and costs no reading.</summary>
    public static string Stamp(string path) =>
        new FileInfo(path) is { Exists: true } file ? $"{path}|{file.Length}|{file.LastWriteTimeUtc.Ticks}" : path;

    private static string Of(Stream stream)
    {
        using var hash = SHA256.Create();
        return BitConverter.ToString(hash.ComputeHash(stream), 0, Bytes).Replace("-", "");
    }
}
