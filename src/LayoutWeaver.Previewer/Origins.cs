using System.Reflection;

namespace LayoutWeaver.Previewer;

/// <summary>Gives each of the user's assemblies the file that their build wrote, whichever copy is running.</summary>
public static class Origins
{
    private static IReadOnlyList<string> files = [];

    /// <summary>Of two files with one name, the last counts.</summary>
    public static void Use(IReadOnlyList<string> paths) => files = paths;

    /// <summary>Or else the application would keep its files beside <c>dotnet</c>.</summary>
    public static string ProcessPath => Application.ExecutablePath;

    public static string get_Location(Assembly self) =>
        self.Location is "" ? FileOf(self.GetName()) ?? "" : self.Location;

    public static string get_CodeBase(Assembly self) => AsUri(get_Location(self)) ?? "";

    public static string get_EscapedCodeBase(Assembly self) =>
        get_Location(self) is { Length: > 0 } path ? new Uri(path).AbsoluteUri : "";

#pragma warning disable SYSLIB0044 // Obsolete, but old code calls it.
    public static string? get_CodeBase(AssemblyName self) => AsUri(FileOf(self)) ?? self.CodeBase;
#pragma warning restore SYSLIB0044

    // As in the runtime, nothing is escaped.
    private static string? AsUri(string? path) =>
        string.IsNullOrEmpty(path) ? null : "file:///" + path.Replace(Path.DirectorySeparatorChar, '/').TrimStart('/');

    private static string? FileOf(AssemblyName name) => files.LastOrDefault(path =>
        Path.GetFileNameWithoutExtension(path).Equals(name.Name, StringComparison.OrdinalIgnoreCase));
}
