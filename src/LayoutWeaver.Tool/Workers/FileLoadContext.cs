using System.Reflection;
using System.Runtime.Loader;
using LayoutWeaver.Core.Files;

namespace LayoutWeaver.Tool.Workers;

/// <summary>
/// Loads assemblies from a list of files, through memory: no file is locked, and no precompiled code is used.
/// </summary>
internal class FileLoadContext(IEnumerable<string> files, bool isCollectible) : AssemblyLoadContext(isCollectible)
{
    private static readonly string RuntimeFolder = Path.GetDirectoryName(typeof(object).Assembly.Location)!;

    private readonly ILookup<string, string> paths =
        files.ToLookup(path => Path.GetFileNameWithoutExtension(path), StringComparer.OrdinalIgnoreCase);

    public Assembly LoadFile(string path)
    {
        var (image, symbols) = Read(path);
        return LoadFromStream(new MemoryStream(image), symbols is null ? null : new MemoryStream(symbols));
    }

    protected virtual (byte[] Image, byte[]? Symbols) Read(string path)
    {
        var pdb = SymbolFiles.Beside(path);
        return (File.ReadAllBytes(path), File.Exists(pdb) ? File.ReadAllBytes(pdb) : null);
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var path = paths[assemblyName.Name!].FirstOrDefault();
        var shared = Path.Combine(RuntimeFolder, assemblyName.Name + ".dll");
        if (File.Exists(shared))
        {
            // As in an app: a package's copy of a framework assembly counts only if it is newer.
            return path is not null && VersionOf(path) > VersionOf(shared) ? LoadFile(path) : null;
        }

        // Returning null would offer the tool's own dependencies, which the app does not have.
        return path is not null
            ? LoadFile(path)
            : throw new FileNotFoundException(
                $"Could not find the assembly '{assemblyName.Name}'.",
                assemblyName.FullName);
    }

    private static Version? VersionOf(string path) => AssemblyName.GetAssemblyName(path).Version;
}
