using System.Text.RegularExpressions;

namespace LayoutWeaver.Core.Metadata;

/// <summary>A native library's name without folder, prefix, extension or case, which differ between systems.</summary>
internal sealed record LibraryName
{
    private LibraryName(string name) => Name = name;

    public string Name { get; }

    public static LibraryName Of(string text)
    {
        var file = text.Substring(text.LastIndexOfAny(['/', '\\']) + 1).ToLowerInvariant();
        var stem = Regex.Replace(file, @"(\.dll|\.so(\.\d+)*|(\.\d+)*\.dylib)$", "");
        return new LibraryName(
            stem.Length > 3 && stem.StartsWith("lib", StringComparison.Ordinal) ? stem.Substring(3) : stem);
    }

    public override string ToString() => Name;
}
