using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Tool.Inputs;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Tool.Preview.Worker.Editing;

/// <summary>Changes an assembly in memory as it is loaded, so that only those which are needed cost anything.</summary>
internal static class AssemblyCopy
{
    // How a .resources file names the reader that would call BinaryFormatter, and how that formatter's data starts.
    private static ReadOnlySpan<byte> LegacyReader => "System.Resources.ResourceReader, mscorlib"u8;

    private static ReadOnlySpan<byte> SerializationHeader => [0, 1, 0, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF, 1, 0, 0, 0];

    public static bool HasLegacyResources(ReadOnlySpan<byte> bytes) =>
        bytes.IndexOf(LegacyReader) >= 0 && bytes.IndexOf(SerializationHeader) >= 0;

    /// <summary>Converts its legacy resources and, if asked, lets a designer take over its controls.</summary>
    public static (byte[] Image, byte[]? Symbols) Make(
        string path, AppFiles app, PlatformContext platform, bool isDesignable)
    {
        using var files = new AssemblyFiles([.. platform.Files, .. app.Libraries], InstalledFramework.RuntimeFiles);
        var module = files.Read(path);
        files.Add(module);
        if (InputAssembly.IsMixedMode(module))
        {
            throw new NotSupportedException($"'{path}' holds native code, as C++/CLI writes it.");
        }

        SymbolFiles.Read(module, path);
        ConvertResources(module, platform);
        if (isDesignable)
        {
            new DesignerGuards(module, platform).AddAll();
        }

        files.Types.StandInForAbsentEnums();
        return Write(module);
    }

    private static void ConvertResources(ModuleDefinition module, PlatformContext platform)
    {
        for (var index = 0; index < module.Resources.Count; index++)
        {
            if (module.Resources[index] is EmbeddedResource resource
                && resource.Name.EndsWith(".resources", StringComparison.OrdinalIgnoreCase)
                && resource.GetResourceData() is var data
                && HasLegacyResources(data))
            {
                module.Resources[index] =
                    new EmbeddedResource(resource.Name, resource.Attributes, platform.ConvertResources(data));
            }
        }
    }

    private static (byte[] Image, byte[]? Symbols) Write(ModuleDefinition module)
    {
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
