using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Fonts;

namespace LayoutWeaver.Drawing.FlatApi;

internal static unsafe partial class GdiPlus_Delegate
{
    private static readonly Lazy<nint> InstalledFonts = new(() => FontCollections!.Add(FontCatalog.Shared.Installed));

    internal static HandleTable<FamilyCollection> FontCollections { get; } = new();

    internal static FamilyTable Families { get; } = new();

    public static Status GdipNewInstalledFontCollection(nint* collection) =>
        Run(() => *collection = InstalledFonts.Value);

    public static Status GdipNewPrivateFontCollection(nint* collection) =>
        Run(() => *collection = FontCollections.Add(new FamilyCollection(FontCatalog.Shared)));

    public static Status GdipDeletePrivateFontCollection(nint* collection) => Run(() =>
    {
        Require.That(!IsInstalledFonts(*collection));
        FontCollections.Delete(*collection);
        *collection = 0;
    });

    public static Status GdipPrivateAddFontFile(nint collection, char* fileName) => Run(() =>
    {
        var path = Existing(fileName);
        Require.That(File.Exists(path), Status.FileNotFound);
        AddPrivateFont(collection, File.ReadAllBytes(path));
    });

    public static Status GdipPrivateAddMemoryFont(nint collection, byte* memory, int length) => Run(() =>
    {
        Require.That(length > 0);
        AddPrivateFont(collection, Items(memory, length));
    });

    public static Status GdipGetFontCollectionFamilyCount(nint collection, int* count) =>
        Run(() => *count = FontCollections[collection].Families.Count);

    public static Status GdipGetFontCollectionFamilyList(nint collection, int sought, nint* families, int* found) =>
        Run(() =>
        {
            nint[] handles = [.. FontCollections[collection].Families.Take(sought).Select(Families.Borrow)];
            handles.CopyTo(new Span<nint>(families, handles.Length));
            *found = handles.Length;
        });

    public static Status GdipCreateFontFamilyFromName(char* name, nint collection, nint* family) => Run(() =>
    {
        var wanted = StringOf(name, -1);
        var found = collection == 0 || IsInstalledFonts(collection)
            ? FontCatalog.Shared.Find(wanted)
            : FontCollections[collection].Find(wanted);
        Require.That(found is not null, Status.FontFamilyNotFound);
        *family = Families.AddReference(found);
    });

    public static Status GdipGetGenericFontFamilySansSerif(nint* family) => GetGeneric(GenericFamily.SansSerif, family);

    public static Status GdipGetGenericFontFamilySerif(nint* family) => GetGeneric(GenericFamily.Serif, family);

    public static Status GdipGetGenericFontFamilyMonospace(nint* family) => GetGeneric(GenericFamily.Monospace, family);

    public static Status GdipCloneFontFamily(nint family, nint* clone) =>
        Run(() => *clone = Families.AddReference(Families[family]));

    public static Status GdipDeleteFontFamily(nint family) => Run(() => Families.Release(family));

    public static Status GdipGetFamilyName(nint family, char* name, ushort language) =>
        Run(() => LogFont.CopyName(Families[family].GetName(language), name));

    public static Status GdipIsStyleAvailable(nint family, FontStyles style, int* available) =>
        Run(() => *available = Bool(Families[family].IsAvailable(style)));

    public static Status GdipGetEmHeight(nint family, FontStyles style, ushort* height) =>
        Run(() => *height = (ushort)MetricsOf(family, style).UnitsPerEm);

    public static Status GdipGetCellAscent(nint family, FontStyles style, ushort* ascent) =>
        Run(() => *ascent = (ushort)MetricsOf(family, style).Ascent);

    public static Status GdipGetCellDescent(nint family, FontStyles style, ushort* descent) =>
        Run(() => *descent = (ushort)MetricsOf(family, style).Descent);

    public static Status GdipGetLineSpacing(nint family, FontStyles style, ushort* spacing) =>
        Run(() => *spacing = (ushort)MetricsOf(family, style).LineSpacing);

    // System.Drawing.Common 8 declares a LANGID as 32 bits.
    public static Status GdipGetFamilyName(nint family, char* name, int language) =>
        GdipGetFamilyName(family, name, (ushort)language);

    private static bool IsInstalledFonts(nint collection) =>
        InstalledFonts.IsValueCreated && collection == InstalledFonts.Value;

    private static FontMetrics MetricsOf(nint family, FontStyles style) => Families[family].GetTypeface(style).Metrics;

    private static Status GetGeneric(GenericFamily kind, nint* family) =>
        Run(() => *family = Families.Borrow(FontCatalog.Shared.Generic(kind)));

    // GDI+ says "file not found" of bytes that are no font, even when they come from memory.
    private static void AddPrivateFont(nint collection, ReadOnlySpan<byte> bytes)
    {
        Require.That(!IsInstalledFonts(collection));
        var families = FontCollections[collection];
        var faces = FontFile.Copy(bytes);
        Require.That(faces.Count > 0, Status.FileNotFound);
        families.Add(faces);
    }
}
