using System.Text;
using LayoutWeaver.Core.Files;

namespace LayoutWeaver.Tasks.Handover;

/// <summary>
/// The format of the files in <c>obj</c>: lines of tab-separated fields, the first of which says what the line is.
/// Every build reads some, and a serializer would take longer to start than the rest of an unchanged build's work.
/// </summary>
internal sealed class Rows
{
    /// <summary>
    /// Stands for the file's own folder, which may move, or be reached through a link or in another letter case.
    /// </summary>
    private const string Here = "$/";

    private readonly List<string[]> rows = [];

    /// <summary>Null when there is no such file.</summary>
    public static Rows? Load(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        var (loaded, folder) = (new Rows(), EscapedFolderOf(path));
        foreach (var line in File.ReadAllLines(path))
        {
            loaded.rows.Add(Array.ConvertAll(line.Replace(Here, folder).Split('\t'), Uri.UnescapeDataString));
        }

        // Power loss can leave a renamed file without its end.
        return loaded.Has("end") ? loaded : null;
    }

    /// <summary>Escapes text as MSBuild does, so the result also serves as an item's name.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (var character in text)
        {
            _ = "%;$@'*?\t\r\n".Contains(character)
                ? escaped.Append($"%{(int)character:X2}")
                : escaped.Append(character);
        }

        return escaped.ToString();
    }

    public Rows Add(string kind, params IEnumerable<string> fields)
    {
        rows.Add([kind, .. fields]);
        return this;
    }

    public Rows AddEach(string kind, IEnumerable<IEnumerable<string>> lines) =>
        lines.Aggregate(this, (_, fields) => Add(kind, fields));

    public Rows AddIf(string kind, bool condition) => condition ? Add(kind) : this;

    public bool Has(string kind) => rows.Exists(row => row[0] == kind);

    /// <summary>The fields of each line of this kind.</summary>
    public List<string[]> Each(string kind) =>
        rows.FindAll(row => row[0] == kind).ConvertAll(row => row.Skip(1).ToArray());

    /// <summary>The fields of the one line of this kind.</summary>
    public string[] Fields(string kind) => Each(kind).FirstOrDefault() ?? [];

    public string Value(string kind) => Fields(kind).FirstOrDefault() ?? "";

    public void Save(string path)
    {
        var lines = rows.Select(row => string.Join("\t", row.Select(Escape)) + "\n");
        var text = string.Concat(lines).Replace("\t" + EscapedFolderOf(path), "\t" + Here) + "end\n";
        using var staged = new StagedFiles();
        staged.Write(path, new MemoryStream(Encoding.UTF8.GetBytes(text)).WriteTo);
        staged.Commit();
    }

    private static string EscapedFolderOf(string path) =>
        Escape(Path.GetDirectoryName(Path.GetFullPath(path)) + Path.DirectorySeparatorChar);
}
