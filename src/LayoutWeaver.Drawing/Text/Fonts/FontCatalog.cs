using System.Collections.Concurrent;

namespace LayoutWeaver.Drawing.Text.Fonts;

/// <summary>The installed fonts, and the choice of one when a family or a character is missing.</summary>
/// <remarks>Every choice depends on the fonts alone, not on what was asked before. Threads may share it.</remarks>
internal sealed class FontCatalog
{
    private readonly IReadOnlyList<string> folders;
    private readonly Lazy<FamilyCollection> installed;
    private readonly Lazy<Family[]> fallbackOrder;
    private readonly ConcurrentDictionary<WindowsFamily, Family> standIns = new();
    private readonly ConcurrentDictionary<int, Family?> fallbacks = new();
    private readonly FamilyCollection symbols;

    public FontCatalog(IReadOnlyList<string> folders)
    {
        this.folders = folders;
        installed = new(Scan);
        fallbackOrder = new(() => [.. Ranked(GenericFamily.SansSerif)]);
        symbols = new FamilyCollection(this);
        Registered = new FamilyCollection(this);
    }

    /// <summary>The fonts of this machine, read when first needed.</summary>
    public static FontCatalog Shared { get; } = new(FontFolders.Current);

    public FamilyCollection Installed => installed.Value;

    /// <summary>Fonts that the process gave to GDI, which <see cref="Match"/> finds and nothing lists.</summary>
    public FamilyCollection Registered { get; }

    /// <summary>Finds an installed family, or a stand-in for a Windows one. Null for any other name.</summary>
    public Family? Find(string name)
    {
        if ((Installed.Find(name) ?? symbols.Find(name)) is { } family)
        {
            return family;
        }

        if (WindowsFamilies.Find(name) is { } windows)
        {
            return Installed.Find(windows.Name) ?? standIns.GetOrAdd(windows, CreateStandIn);
        }

        symbols.Add(SymbolFonts.Named(name));
        return symbols.Find(name);
    }

    /// <summary>Finds a family as GDI does: an unknown name gets the default.</summary>
    public Family Match(string name) => Registered.Find(name) ?? Find(name) ?? Generic(GenericFamily.SansSerif);

    public Family Generic(GenericFamily kind) => Find(WindowsFamilies.NameOf(kind))!;

    /// <summary>The first family that has a character, if any has.</summary>
    public Family? Covering(int codePoint) => fallbacks.GetOrAdd(codePoint, FirstCovering, fallbackOrder.Value);

    // Text fonts have a few emoji, but not the sequences that emoji form.
    private static Family? FirstCovering(int codePoint, Family[] order) => order
        .OrderBy(family => codePoint is >= 0x1F000 and <= 0x1FAFF && !IsCalled(family, "Emoji"))
        .FirstOrDefault(family => family.PlainFace.Covers(codePoint));

    private FamilyCollection Scan()
    {
        var collection = new FamilyCollection(this);
        collection.Add(folders.SelectMany(folder =>
            folder == BuiltInFont.Name ? BuiltInFont.Faces : FontFolders.FilesIn(folder).SelectMany(FontFile.Map)));
        if (!collection.Families.Any(family => family.PlainFace.HasLatinLetters))
        {
            collection.Add(BuiltInFont.Faces);
        }

        return collection;
    }

    private Family CreateStandIn(WindowsFamily windows)
    {
        var family = Named(windows.Twins).FirstOrDefault()
            ?? Ranked(windows.Kind).First(candidate => candidate.PlainFace.HasLatinLetters);
        return family.StandInFor(windows);
    }

    private IEnumerable<Family> Named(string[] names) => names.Select(Installed.Find).OfType<Family>();

    private IEnumerable<Family> Ranked(GenericFamily kind) => Named(WindowsFamilies.DefaultsFor(kind))
        .Concat(Installed.Families
            .OrderBy(family => KindOf(family) != kind)
            .ThenBy(family => Math.Abs(family.PlainFace.Description.Weight - FaceDescription.RegularWeight))
            .ThenBy(family => !IsCalled(family, "Sans")))
        .Distinct();

    private static GenericFamily KindOf(Family family) =>
        family.PlainFace.Description.IsMonospaced ? GenericFamily.Monospace
        : IsCalled(family, "Serif") && !IsCalled(family, "Sans") ? GenericFamily.Serif
        : GenericFamily.SansSerif;

    private static bool IsCalled(Family family, string word) => family.Name.Contains(word, StringComparison.Ordinal);
}
