namespace LayoutWeaver.Drawing.Interop;

/// <summary>Reads and writes the caller's memory, given an address.</summary>
internal static unsafe class Memory
{
    public static ref T At<T>(nint address)
        where T : unmanaged => ref *(T*)address;

    /// <summary>Fills in a result that the caller may have declined by passing null.</summary>
    public static void WriteOptional<T>(nint address, T value)
        where T : unmanaged
    {
        if (address != 0)
        {
            At<T>(address) = value;
        }
    }

    /// <summary>Whether what stands for a name is a mere number, such as an atom or a resource's identifier.</summary>
    public static bool IsNumber(nint name) => (nuint)name <= ushort.MaxValue;

    /// <summary>Writes as much of a structure as the caller has room for, and returns that size.</summary>
    public static int WriteSized<T>(nint address, int room, T value)
        where T : unmanaged
    {
        var size = Math.Clamp(room, 0, sizeof(T));
        new ReadOnlySpan<byte>(&value, size).CopyTo(new Span<byte>((void*)address, size));
        return size;
    }

    public static string ReadText(nint address) => new((char*)address);

    /// <summary>Reads a string of a given length or, for -1, up to its terminator.</summary>
    public static string ReadText(char* text, int length) =>
        length < 0 ? new string(text) : new string(text, 0, length);

    /// <summary>Copies as much of a string as fits before a terminator, and returns the length copied.</summary>
    public static int WriteText(nint address, int capacity, string text)
    {
        if (address == 0 || capacity <= 0)
        {
            return 0;
        }

        var buffer = new Span<char>((void*)address, capacity);
        var length = Math.Min(text.Length, capacity - 1);
        text.AsSpan(0, length).CopyTo(buffer);
        buffer[length] = '\0';
        return length;
    }
}
