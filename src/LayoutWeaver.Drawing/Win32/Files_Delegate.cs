using LayoutWeaver.Drawing.Interop;

namespace LayoutWeaver.Drawing.Win32;

/// <summary>Stands in where Microsoft's managed code checks or opens a file by its path.</summary>
internal static class Files_Delegate
{
    public static bool Exists(string? path) => path is not null && File.Exists(WindowsPath.Resolve(path));

    public static FileStream OpenRead(string path) => File.OpenRead(WindowsPath.Resolve(path));

    public static FileStream Create(string path) => File.Create(WindowsPath.ResolveNew(path));

    public static byte[] ReadAllBytes(string path) => File.ReadAllBytes(WindowsPath.Resolve(path));

    public static FileStream Constructor(string path, FileMode mode, FileAccess access, FileShare share) =>
        new(WindowsPath.Resolve(path), mode, access, share);

    public static StreamReader Constructor(string path) => new(WindowsPath.Resolve(path));
}
