using System.Globalization;
using LayoutWeaver.Forms.Machine;

namespace LayoutWeaver.Forms.Natives;

// The .ini files in which many programs keep their settings.
internal static unsafe partial class Kernel32_Delegate
{
    private static readonly Lock Profiles = new();

    private static readonly Alphabet Wide = new(text => text == 0 ? null : Memory.ReadText(text), Memory.WriteText, 2);
    private static readonly Alphabet Narrow = new(Ansi.Read, Ansi.Write, 1);

    public static int GetPrivateProfileStringW(
        char* section, char* key, char* fallback, nint buffer, int capacity, char* path) =>
        ReadProfile(Wide, (nint)section, (nint)key, (nint)fallback, buffer, capacity, (nint)path);

    public static int GetPrivateProfileStringA(
        nint section, nint key, nint fallback, nint buffer, int capacity, nint path) =>
        ReadProfile(Narrow, section, key, fallback, buffer, capacity, path);

    public static int GetPrivateProfileIntW(char* section, char* key, int fallback, char* path) =>
        ReadNumber(Wide, (nint)section, (nint)key, (nint)path) ?? fallback;

    public static int GetPrivateProfileIntA(nint section, nint key, int fallback, nint path) =>
        ReadNumber(Narrow, section, key, path) ?? fallback;

    public static int GetPrivateProfileSectionNamesW(nint buffer, int capacity, char* path) =>
        GetPrivateProfileStringW(null, null, null, buffer, capacity, path);

    public static int GetPrivateProfileSectionNamesA(nint buffer, int capacity, nint path) =>
        GetPrivateProfileStringA(0, 0, 0, buffer, capacity, path);

    public static int GetPrivateProfileSectionW(char* section, nint buffer, int capacity, char* path) =>
        ReadSection(Wide, (nint)section, buffer, capacity, (nint)path);

    public static int GetPrivateProfileSectionA(nint section, nint buffer, int capacity, nint path) =>
        ReadSection(Narrow, section, buffer, capacity, path);

    public static bool WritePrivateProfileStringW(char* section, char* key, char* value, char* path) =>
        WriteProfile(Wide, (nint)section, (nint)key, (nint)value, (nint)path);

    public static bool WritePrivateProfileStringA(nint section, nint key, nint value, nint path) =>
        WriteProfile(Narrow, section, key, value, path);

    private static IniFile OpenProfile(Alphabet text, nint path)
    {
        using var turn = Profiles.EnterScope();
        return new IniFile(text.Read(path) ?? "win.ini");
    }

    private static int ReadProfile(
        Alphabet text, nint section, nint key, nint fallback, nint buffer, int capacity, nint path)
    {
        var file = OpenProfile(text, path);
        return text.Read(section) is not { } heading ? text.WriteList(buffer, capacity, file.Sections)
            : text.Read(key) is not { } name
                ? text.WriteList(buffer, capacity, file.Entries(heading).Select(entry => entry.Key))
            : text.Write(buffer, capacity, file.Read(heading, name) ?? text.Read(fallback)?.TrimEnd(' ') ?? "");
    }

    private static int ReadSection(Alphabet text, nint section, nint buffer, int capacity, nint path) => text.WriteList(
        buffer,
        capacity,
        OpenProfile(text, path).Entries(text.Read(section) ?? "").Select(entry => $"{entry.Key}={entry.Value}"));

    /// <summary>The number that a value starts with, which is zero if it starts with none.</summary>
    private static int? ReadNumber(Alphabet text, nint section, nint key, nint path)
    {
        if (OpenProfile(text, path).Read(text.Read(section) ?? "", text.Read(key) ?? "") is not [_, ..] value)
        {
            return null;
        }

        var digits = value.TakeWhile((each, at) => char.IsAsciiDigit(each) || (at == 0 && each is '-' or '+'));
        return long.TryParse([.. digits], CultureInfo.InvariantCulture, out var number) ? (int)number : 0;
    }

    private static bool WriteProfile(Alphabet text, nint section, nint key, nint value, nint path)
    {
        // With no section, it only flushes.
        if (text.Read(section) is not { } heading)
        {
            return false;
        }

        try
        {
            using var turn = Profiles.EnterScope();
            OpenProfile(text, path).Write(heading, text.Read(key), text.Read(value));
            return true;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return (exception is DirectoryNotFoundException ? ERROR_PATH_NOT_FOUND : ERROR_ACCESS_DENIED).Fail<bool>();
        }
    }

    /// <summary>How the functions that end in W, or those that end in A, take and give text.</summary>
    private sealed record Alphabet(Func<nint, string?> Read, Func<nint, int, string, int> Write, int Unit)
    {
        /// <summary>Each text has a terminator, and the list has one more, also where it is cut short.</summary>
        public int WriteList(nint buffer, int capacity, IEnumerable<string> texts)
        {
            var list = string.Concat(texts.Select(text => text + '\0'));
            var fits = (Unit == 1 ? Ansi.LengthOf(list) : list.Length) < capacity;
            var length = Write(buffer, fits ? capacity : capacity - 1, list);
            Write(buffer + ((length + 1) * Unit), fits ? 0 : capacity - length - 1, "");
            return length;
        }
    }
}
