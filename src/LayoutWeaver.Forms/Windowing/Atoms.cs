namespace LayoutWeaver.Forms.Windowing;

/// <summary>The numbers given to the names of classes, messages and clipboard formats.</summary>
internal static class Atoms
{
    public const int LongestName = 255;

    private const int MAXINTATOM = 0xC000;

    private static readonly List<string> Names = [];
    private static readonly Lock Gate = new();

    public static ushort Register(string name)
    {
        lock (Gate)
        {
            var index = Names.FindIndex(known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
            if (index < 0)
            {
                index = Names.Count;
                Names.Add(name);
            }

            return checked((ushort)(MAXINTATOM + index));
        }
    }

    /// <summary>A name, or the atom that stands for one.</summary>
    public static string Read(nint name) =>
        Memory.IsNumber(name) ? NameOf((int)name) ?? $"#{name}" : Memory.ReadText(name);

    public static string? NameOf(int atom)
    {
        lock (Gate)
        {
            return Names.ElementAtOrDefault(atom - MAXINTATOM);
        }
    }
}
