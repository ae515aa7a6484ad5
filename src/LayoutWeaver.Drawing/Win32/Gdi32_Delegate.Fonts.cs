using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Fonts;

namespace LayoutWeaver.Drawing.Win32;

internal static unsafe partial class Gdi32_Delegate
{
    private const string FontsStay = "A font that was added stays until the process ends.";

    private static readonly DelegateManager<IReadOnlyList<FontFace>> MemoryFonts = new();

    public static nint CreateFontIndirectW(LogFont* description) => new GdiFont(*description).Handle;

    public static nint CreateFontIndirectA(AnsiLogFont* description) => new GdiFont(*description).Handle;

    public static nint CreateFontW(
        int height, int width, int escapement, int orientation, int weight, byte italic, byte underline, byte strikeOut,
        byte charSet, byte outPrecision, byte clipPrecision, byte quality, byte pitch, char* face) => new GdiFont(new()
        {
            Height = height,
            Width = width,
            Escapement = escapement,
            Orientation = orientation,
            Weight = weight,
            Italic = italic,
            Underline = underline,
            StrikeOut = strikeOut,
            CharSet = charSet,
            OutPrecision = outPrecision,
            ClipPrecision = clipPrecision,
            Quality = quality,
            PitchAndFamily = pitch,
            FaceName = new string(face),
        }).Handle;

    public static nint CreateFontA(
        int height, int width, int escapement, int orientation, int weight, byte italic, byte underline, byte strikeOut,
        byte charSet, byte outPrecision, byte clipPrecision, byte quality, byte pitch, nint face) => Ansi.Widen(
        face,
        wide => CreateFontW(
            height, width, escapement, orientation, weight, italic, underline, strikeOut, charSet, outPrecision,
            clipPrecision, quality, pitch, (char*)wide));

    /// <summary>Returns how many fonts the file holds.</summary>
    public static int AddFontResourceExW(char* path, int flags, void* reserved) =>
        WindowsPath.Resolve(new string(path)) is var file && File.Exists(file)
            ? Register(File.ReadAllBytes(file)).Count
            : 0;

    public static int AddFontResourceExA(nint path, int flags, nint reserved) =>
        Ansi.Widen(path, wide => AddFontResourceW((char*)wide));

    public static int AddFontResourceW(char* path) => AddFontResourceExW(path, 0, null);

    public static int AddFontResourceA(nint path) => AddFontResourceExA(path, 0, 0);

    public static nint AddFontMemResourceEx(byte* data, int size, nint reserved, nint count)
    {
        var faces = Register(new ReadOnlySpan<byte>(data, size));
        Memory.WriteOptional(count, faces.Count);
        return faces.Count == 0 ? 0 : MemoryFonts.Add(faces);
    }

    [DoesNothing(FontsStay)]
    public static bool RemoveFontMemResourceEx(nint fonts) => MemoryFonts.TryGet(fonts, out _);

    [DoesNothing(FontsStay)]
    public static bool RemoveFontResourceExW(char* path, int flags, nint reserved) => true;

    [DoesNothing(FontsStay)]
    public static bool RemoveFontResourceExA(nint path, int flags, nint reserved) => true;

    [DoesNothing(FontsStay)]
    public static bool RemoveFontResourceW(char* path) => true;

    [DoesNothing(FontsStay)]
    public static bool RemoveFontResourceA(nint path) => true;

    private static IReadOnlyList<FontFace> Register(ReadOnlySpan<byte> file)
    {
        var faces = FontFile.Copy(file);
        FontCatalog.Shared.Registered.Add(faces);
        return faces;
    }
}
