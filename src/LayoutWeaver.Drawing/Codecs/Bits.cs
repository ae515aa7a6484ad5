namespace LayoutWeaver.Drawing.Codecs;

internal static class Bits
{
    public static void Invert(Span<byte> bytes)
    {
        foreach (ref var value in bytes)
        {
            value = (byte)~value;
        }
    }
}
