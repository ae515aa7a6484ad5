namespace LayoutWeaver.Forms.Win32;

/// <summary>A message, with typed views of its two parameters so that its handlers need no pointers.</summary>
internal readonly unsafe record struct WindowMessage(MessageId Id, nint W = 0, nint L = 0)
{
    /// <summary>The first parameter as a number: most often the index of an item.</summary>
    public int Index => (int)W;

    /// <summary>The second parameter as a number.</summary>
    public int Value => (int)L;

    /// <summary>The second parameter as two packed coordinates.</summary>
    public Point Point => new((short)L, (short)(L >> 16));

    /// <summary>The string that the second parameter points to.</summary>
    public string Text => Memory.ReadText(L);

    /// <summary>The structure that the second parameter points to.</summary>
    public ref T Data<T>()
        where T : unmanaged => ref Memory.At<T>(L);

    /// <summary>The array that the second parameter points to.</summary>
    public Span<T> Items<T>(int count)
        where T : unmanaged => new((void*)L, count);

    /// <summary>Packs two 16-bit numbers into one parameter or result.</summary>
    public static nint Pack(int low, int high) => (low & 0xFFFF) | (high << 16);

    /// <summary>A BOOL parameter or result.</summary>
    public static nint Flag(bool value) => value ? 1 : 0;
}
