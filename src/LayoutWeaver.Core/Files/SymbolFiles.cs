using LayoutWeaver.Core.Loading;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Core.Files;

internal enum SymbolFormat
{
    None,
    Portable,
    Embedded,

    /// <summary>A PDB lies beside the assembly, but is of another build, damaged, or in the Windows format.</summary>
    Unusable,
}

/// <summary>Finds and reads an assembly's symbols.</summary>
internal static class SymbolFiles
{
    public static string Beside(string assemblyPath) => Path.ChangeExtension(assemblyPath, ".pdb");

    public static SymbolFormat Read(ModuleDefinition module, string path)
    {
        var isEmbedded = module.GetDebugHeader().Entries
            .Any(entry => entry.Directory.Type == ImageDebugType.EmbeddedPortablePdb);
        if (!isEmbedded && !File.Exists(Beside(path)))
        {
            return SymbolFormat.None;
        }

        try
        {
            // From memory, so that a reader that fails leaves no file open.
            var reader = isEmbedded
                ? new EmbeddedPortablePdbReaderProvider().GetSymbolReader(module, path)
                : new PortablePdbReaderProvider()
                    .GetSymbolReader(module, new MemoryStream(File.ReadAllBytes(Beside(path))));
            module.ReadSymbols(reader, throwIfSymbolsAreNotMaching: false);
            StablePdbPath.Keep(module);
        }
        catch (Exception exception) when (FileFaults.IsAccess(exception) || FileFaults.IsDamage(exception))
        {
            return SymbolFormat.Unusable;
        }

        return !module.HasSymbols ? SymbolFormat.Unusable : isEmbedded ? SymbolFormat.Embedded : SymbolFormat.Portable;
    }
}
