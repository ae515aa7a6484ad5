using System.Reflection.PortableExecutable;

namespace LayoutWeaver.Drawing.Codecs;

/// <summary>The Win32 resources of a program or library, such as the icon that a project gives its assembly.</summary>
internal static class ProgramResources
{
    public const int RT_ICON = 3;
    public const int RT_GROUP_ICON = 14;

    private const int DirectoryHeaderSize = 12;

    /// <summary>The resources of a type, each in its first language. A named one has a negative identifier.</summary>
    public static List<(int Id, ReadOnlyMemory<byte> Data)> Read(byte[] program, int type)
    {
        var headers = ReadHeaders(program);
        var address = headers.PEHeader?.ResourceTableDirectory.RelativeVirtualAddress ?? 0;
        var tree = address == 0 ? default : From(address);
        return tree.IsEmpty ? [] :
        [
            .. from kind in Entries(0).Where(kind => kind.Id == type).Take(1)
               from resource in Entries(kind.Offset)
               from language in Entries(resource.Offset, most: 1)
               select (resource.Id, Data(language.Offset)),
        ];

        ReadOnlyMemory<byte> From(int address)
        {
            var index = headers.GetContainingSectionIndex(address);
            Require.That(index >= 0);
            var section = headers.SectionHeaders[index];
            var offset = (long)address - section.VirtualAddress + section.PointerToRawData;
            Require.That(offset >= 0 && offset <= program.Length);
            return program.AsMemory((int)offset);
        }

        List<(int Id, int Offset)> Entries(int directory, int most = int.MaxValue)
        {
            var reader = new ByteReader(tree.Span);
            reader.Skip(directory + DirectoryHeaderSize);
            var entries = new List<(int, int)>();
            for (var count = Math.Min(reader.UInt16() + reader.UInt16(), most); count > 0; count--)
            {
                entries.Add((reader.Int32(), reader.Int32() & int.MaxValue));
            }

            return entries;
        }

        ReadOnlyMemory<byte> Data(int leaf)
        {
            var reader = new ByteReader(tree.Span);
            reader.Skip(leaf);
            var (data, length) = (From(reader.Int32()), reader.Int32());
            Require.That((uint)length <= data.Length);
            return data[..length];
        }
    }

    private static PEHeaders ReadHeaders(byte[] program)
    {
        try
        {
            return new PEHeaders(new MemoryStream(program));
        }
        catch (Exception error) when (error is BadImageFormatException or EndOfStreamException)
        {
            throw new StatusException(Status.InvalidParameter);
        }
    }
}
