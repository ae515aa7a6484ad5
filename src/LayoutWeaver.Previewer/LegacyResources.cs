using System.Resources;
using System.Resources.Extensions;

namespace LayoutWeaver.Previewer;

/// <summary>Gets at the objects that .NET Framework's compilers serialize into resources.</summary>
public static class LegacyResources
{
    /// <summary>
    /// Writes a <c>.resources</c> file again, as the .NET SDK would. The same bytes then go to the reader of
    /// System.Resources.Extensions, which decodes them with System.Formats.Nrbf and not with BinaryFormatter.
    /// </summary>
    public static byte[] Convert(byte[] resources)
    {
        using var reader = new ResourceReader(new MemoryStream(resources));
        using var converted = new MemoryStream();
        using var writer = new PreserializedResourceWriter(converted);
        for (var entry = reader.GetEnumerator(); entry.MoveNext();)
        {
            var name = (string)entry.Key;
            reader.GetResourceData(name, out var type, out var data);
            if (type.StartsWith("ResourceTypeCode.", StringComparison.Ordinal))
            {
                writer.AddResource(name, entry.Value);
            }
            else
            {
#pragma warning disable SYSLIB0011 // This only stores the bytes.
                writer.AddBinaryFormattedResource(name, data, type);
#pragma warning restore SYSLIB0011
            }
        }

        writer.Generate();
        return converted.ToArray();
    }
}
