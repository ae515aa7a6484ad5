using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;

namespace LayoutWeaver.Tool.Inputs;

/// <summary>A file that is known to be a whole .NET assembly.</summary>
/// <param name="Path">The path as the user wrote it.</param>
/// <param name="Name">The assembly's simple name.</param>
internal sealed record AssemblyFile(string Path, string Name)
{
    public const string Damaged = "its metadata is damaged. Build or restore it again.";

    public string FileName => System.IO.Path.GetFileName(Path);

    public string FullPath => System.IO.Path.GetFullPath(Path);

    public string Folder => System.IO.Path.GetDirectoryName(FullPath)!;

    /// <summary>Returns null, with the <paramref name="cause"/>, for any other file.</summary>
    public static AssemblyFile? Inspect(string path, bool checksMetadata, out string cause)
    {
        try
        {
            using var file = File.OpenRead(path);
            if (!file.CanSeek)
            {
                cause = "it is a pipe or a device. Save it to a file first.";
                return null;
            }

            _ = new PeImage(file);
            file.Position = 0;
            using var image = new PEReader(file);
            var metadata = image.GetMetadataReader(MetadataReaderOptions.None);
            if (checksMetadata)
            {
                MetadataSanity.Check(metadata);
            }

            cause = "it is a module without an assembly manifest.";
            return metadata.IsAssembly ? new(path, metadata.GetString(metadata.GetAssemblyDefinition().Name)) : null;
        }
        catch (Exception exception) when (FileFaults.IsAccess(exception) || exception is InvalidDataException)
        {
            var program = System.IO.Path.ChangeExtension(path, ".dll");
            cause = exception switch
            {
                FileNotFoundException or DirectoryNotFoundException => "there is no such file or folder.",
                InvalidDataException when IsLauncher(path) => $"it is only a launcher. Name '{program}' instead.",
                _ => exception.Message,
            };
        }
        catch (Exception exception) when (exception
            is BadImageFormatException or InvalidOperationException or ArgumentException or OverflowException)
        {
            cause = Damaged;
        }

        return null;
    }

    public static Diagnostic Unreadable(string path, string cause) =>
        new(DiagnosticCode.UnreadableAssembly, IsError: true, null, $"Cannot read the assembly '{path}': {cause}");

    private static bool IsLauncher(string path) =>
        System.IO.Path.GetExtension(path) is ".exe" or ""
        && File.Exists(System.IO.Path.ChangeExtension(path, ".runtimeconfig.json"));
}
