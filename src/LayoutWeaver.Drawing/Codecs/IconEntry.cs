namespace LayoutWeaver.Drawing.Codecs;

/// <summary>One picture of an icon, as a file or a resource lists it.</summary>
/// <param name="Side">Its width.</param>
/// <param name="Depth">Its bits per pixel, or zero if the list does not say.</param>
/// <param name="Length">Its bytes.</param>
/// <param name="Place">Its offset in a file, or its identifier among resources.</param>
internal readonly record struct IconEntry(int Side, int Depth, int Length, int Place)
{
    public static List<IconEntry> ReadAll(ReadOnlySpan<byte> directory, bool isResource = false)
    {
        var reader = new ByteReader(directory);
        reader.Skip(4);
        var entries = new List<IconEntry>();
        for (var count = reader.UInt16(); count > 0; count--)
        {
            var side = reader.Bytes(6)[0] is > 0 and var width ? width : 256;
            entries.Add(new(side, reader.UInt16(), reader.Int32(), isResource ? reader.UInt16() : reader.Int32()));
        }

        Require.That(entries.Count > 0);
        return entries;
    }

    /// <summary>The deepest picture of that size, or else of the next larger, or else of the largest.</summary>
    public static IconEntry Nearest(List<IconEntry> entries, int side) =>
        entries.MinBy(entry => (entry.Side < side, Math.Abs(entry.Side - side), -entry.Depth, -entry.Length));

    public ReadOnlySpan<byte> In(ReadOnlySpan<byte> file)
    {
        var reader = new ByteReader(file);
        reader.Skip(Place);
        return reader.Bytes(Math.Min(Length, reader.Remaining));
    }
}
