using Mono.Cecil;

namespace LayoutWeaver.Tool.Preview.Worker;

/// <summary>Finds the resources of .NET Framework assemblies that .NET would hand to BinaryFormatter.</summary>
internal static class SerializedResources
{
    // How a .resources file names that reader, and how the formatter's data starts.
    private static ReadOnlySpan<byte> Reader => "System.Resources.ResourceReader, mscorlib"u8;

    private static ReadOnlySpan<byte> Header => [0, 1, 0, 0, 0, 0xFF, 0xFF, 0xFF, 0xFF, 1, 0, 0, 0];

    /// <summary>Tells from a file's bytes, so that no other assembly costs more than a search.</summary>
    public static bool MayBeIn(ReadOnlySpan<byte> bytes) => bytes.IndexOf(Reader) >= 0 && bytes.IndexOf(Header) >= 0;

    public static void Replace(ModuleDefinition module, Func<byte[], byte[]> convert)
    {
        for (var index = 0; index < module.Resources.Count; index++)
        {
            if (module.Resources[index] is EmbeddedResource resource
                && resource.Name.EndsWith(".resources", StringComparison.OrdinalIgnoreCase)
                && resource.GetResourceData() is var data
                && MayBeIn(data))
            {
                module.Resources[index] = new EmbeddedResource(resource.Name, resource.Attributes, convert(data));
            }
        }
    }
}
