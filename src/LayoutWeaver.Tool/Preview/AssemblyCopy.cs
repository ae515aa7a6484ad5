using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Tool.Inputs;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Tool.Preview;

/// <summary>Makes changes that no rule can, in a copy of an assembly that only a worker will load.</summary>
internal static class AssemblyCopy
{
    public static (byte[] Image, byte[]? Symbols) Make(
        string path, IEnumerable<string> references, Action<ModuleDefinition> edit)
    {
        using var files = new AssemblyFiles(references, InstalledFramework.RuntimeFiles);
        var module = files.Read(path);
        files.Add(module);
        if (InputAssembly.IsMixedMode(module))
        {
            throw new NotSupportedException($"'{path}' holds native code, as C++/CLI writes it.");
        }

        SymbolFiles.Read(module, path);
        edit(module);
        files.Types.StandInForAbsentEnums();

        // Without its precompiled code, and for any processor.
        (module.Attributes, module.Architecture) = (ModuleAttributes.ILOnly, TargetArchitecture.I386);
        using var image = new MemoryStream();
        using var symbols = new MemoryStream();
        module.Write(image, module.HasSymbols
            ? new WriterParameters { SymbolWriterProvider = new PortablePdbWriterProvider(), SymbolStream = symbols }
            : new WriterParameters());
        return (image.ToArray(), module.HasSymbols ? symbols.ToArray() : null);
    }
}
