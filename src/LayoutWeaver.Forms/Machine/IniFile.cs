using System.Text;

namespace LayoutWeaver.Forms.Machine;

/// <summary>
/// An .ini file as Windows reads it. Names ignore case, and a change leaves all other lines as they are.
/// </summary>
internal sealed class IniFile
{
    private readonly string path;
    private readonly List<string> lines = [];
    private readonly Encoding encoding = Encoding.Latin1;

    public IniFile(string path)
    {
        this.path = WindowsPath.ResolveNew(path);
        var bytes = File.Exists(this.path) ? File.ReadAllBytes(this.path) : [];

        // Latin-1 keeps the bytes of any code page that it cannot read.
        var presumed = System.Text.Unicode.Utf8.IsValid(bytes) ? new UTF8Encoding(false) : encoding;
        using var reader = new StreamReader(new MemoryStream(bytes), presumed);
        while (reader.ReadLine() is { } line)
        {
            lines.Add(line);
        }

        encoding = reader.CurrentEncoding;
    }

    public IEnumerable<string> Sections => lines.Select(SectionOf).OfType<string>();

    public IEnumerable<(string Key, string Value)> Entries(string section) =>
        Body(section).Select(index => EntryOf(lines[index])).OfType<(string, string)>();

    /// <summary>The value without its quotes, or null.</summary>
    public string? Read(string section, string key) =>
        Entries(section).FirstOrDefault(entry => IsSame(entry.Key, key)).Value switch
        {
            ['"', .. var text, '"'] => text,
            ['\'', .. var text, '\''] => text,
            var text => text,
        };

    /// <summary>A null value deletes the key, and a null key the section.</summary>
    public void Write(string section, string? key, string? value)
    {
        var (heading, body) = (Heading(section), Body(section).ToList());
        var existing = body.Find(index => IsSame(EntryOf(lines[index])?.Key, key));
        string[] entry = key is null || value is null ? [] : [$"{key}={value}"];
        var (start, count, replacement) = (heading, key, existing) switch
        {
            (-1, _, _) => (lines.Count, 0, entry is [] ? [] : (string[])[$"[{section}]", .. entry]),
            (_, null, _) => (heading, body.Count + 1, []),
            (_, _, > 0) => (existing, 1, entry),
            _ => (body.LastOrDefault(index => lines[index].Trim() != "", heading) + 1, 0, entry),
        };
        lines.RemoveRange(start, count);
        lines.InsertRange(start, replacement);
        File.WriteAllText(path, string.Concat(lines.Select(line => line + "\r\n")), encoding);
    }

    private static bool IsSame(string? first, string? second) =>
        first is not null && first.Equals(second?.Trim(), StringComparison.OrdinalIgnoreCase);

    private static string? SectionOf(string line) =>
        line.Trim() is ['[', .. var rest] ? rest.Split(']')[0].Trim() : null;

    private static (string Key, string Value)? EntryOf(string line) =>
        line.Split('=', 2, StringSplitOptions.TrimEntries) is [[not ';', ..] key, var value] ? (key, value) : null;

    private int Heading(string section) => lines.FindIndex(line => IsSame(SectionOf(line), section));

    private IEnumerable<int> Body(string section) => Heading(section) is >= 0 and var heading
        ? Enumerable.Range(heading + 1, lines.Count - heading - 1).TakeWhile(index => SectionOf(lines[index]) is null)
        : [];
}
