using System.Runtime.InteropServices;
using System.Text;

namespace LayoutWeaver.Drawing.Interop;

/// <summary>
/// The text of the functions whose names end in A, as .NET marshals it: in the system's code page on Windows, and in
/// UTF-8 elsewhere.
/// </summary>
internal static unsafe class Ansi
{
    public static Encoding Encoding { get; } =
        (OperatingSystem.IsWindows() ? CodePagesEncodingProvider.Instance.GetEncoding(0) : null) ?? Encoding.UTF8;

    /// <summary>Null for a null pointer.</summary>
    public static string? Read(nint address) => Marshal.PtrToStringAnsi(address);

    /// <summary>
    /// Reads so many characters or, for -1, all. Callers pass a string's length, which in UTF-8 is not that in bytes.
    /// </summary>
    public static string Read(nint address, int length)
    {
        if (length < 0)
        {
            return Read(address) ?? "";
        }

        var (text, decoder) = (new StringBuilder(), Encoding.GetDecoder());
        Span<char> decoded = stackalloc char[2];
        for (var next = (byte*)address; text.Length < length && *next != 0; next++)
        {
            text.Append(decoded[..decoder.GetChars(new ReadOnlySpan<byte>(next, 1), decoded, flush: false)]);
        }

        return text.ToString();
    }

    public static int LengthOf(string text) => Encoding.GetByteCount(text);

    /// <summary>
    /// Copies as many whole characters as fit before a terminator, and returns their length in bytes.
    /// </summary>
    public static int Write(nint address, int capacity, string text)
    {
        if (address == 0 || capacity <= 0)
        {
            return 0;
        }

        var buffer = new Span<byte>((void*)address, capacity);
        var length = 0;
        foreach (var bytes in text.EnumerateRunes().Select(character => Encoding.GetBytes(character.ToString())))
        {
            if (!bytes.AsSpan().TryCopyTo(buffer[length..^1]))
            {
                break;
            }

            length += bytes.Length;
        }

        buffer[length] = 0;
        return length;
    }

    /// <summary>
    /// Calls a function for UTF-16 with the same text, or with the same number that stands for a name.
    /// </summary>
    public static T Widen<T>(nint address, Func<nint, T> call)
    {
        fixed (char* wide = Memory.IsNumber(address) ? null : Read(address))
        {
            return call(wide is null ? address : (nint)wide);
        }
    }

    /// <summary>
    /// Fills the caller's buffer with what a function for UTF-16 writes to one of as many characters.
    /// </summary>
    public static int Narrow(nint address, int capacity, Action<nint> write)
    {
        fixed (char* wide = new char[Math.Max(capacity, 0) + 1])
        {
            write((nint)wide);
            return Write(address, capacity, new string(wide));
        }
    }
}
