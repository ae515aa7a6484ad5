using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Text.Fonts;

namespace LayoutWeaver.Drawing.Text;

/// <summary>Win32's LOGFONTW.</summary>
[StructLayout(LayoutKind.Sequential, CharSet = System.Runtime.InteropServices.CharSet.Unicode)]
internal unsafe struct LogFont
{
    public const byte DefaultCharSet = 1;

    private const int FaceNameSize = FamilyCollection.MaxNameLength + 1;
    private const int LightestBold = 550;
    private const int DefaultEmSize = 16;

    /// <summary>The em size if negative, the cell height if positive.</summary>
    public int Height;
    public int Width;
    public int Escapement;
    public int Orientation;
    public int Weight;
    public byte Italic;
    public byte Underline;
    public byte StrikeOut;
    public byte CharSet;
    public byte OutPrecision;
    public byte ClipPrecision;
    public byte Quality;
    public byte PitchAndFamily;
    private fixed char faceName[FaceNameSize];

    public string FaceName
    {
        readonly get
        {
            fixed (char* first = faceName)
            {
                var name = new ReadOnlySpan<char>(first, FaceNameSize);
                return new string(name.IndexOf('\0') is >= 0 and var end ? name[..end] : name);
            }
        }

        set
        {
            fixed (char* first = faceName)
            {
                CopyName(value, first);
            }
        }
    }

    public FontStyles Style
    {
        readonly get => (Weight >= LightestBold ? FontStyles.Bold : 0)
            | (Italic != 0 ? FontStyles.Italic : 0)
            | (Underline != 0 ? FontStyles.Underline : 0)
            | (StrikeOut != 0 ? FontStyles.Strikeout : 0);
        set
        {
            Weight = FaceDescription.UsualWeight(value);
            Italic = Convert.ToByte(value.HasFlag(FontStyles.Italic));
            Underline = Convert.ToByte(value.HasFlag(FontStyles.Underline));
            StrikeOut = Convert.ToByte(value.HasFlag(FontStyles.Strikeout));
        }
    }

    /// <summary>Fills a buffer of LF_FACESIZE characters with as much of a name as fits, and then with zeros.</summary>
    public static void CopyName(string name, char* destination)
    {
        var buffer = new Span<char>(destination, FaceNameSize);
        buffer.Clear();
        name.AsSpan(0, Math.Min(name.Length, FamilyCollection.MaxNameLength)).CopyTo(buffer);
    }

    /// <summary>The font that GDI would choose, sized in logical units. An "@" marks a vertical font.</summary>
    public readonly GpFont Resolve(FontCatalog catalog)
    {
        var family = catalog.Match(FaceName.TrimStart('@'));
        var metrics = family.GetTypeface(Style).Metrics;
        var size = Height switch
        {
            < 0 => -(float)Height,
            0 => DefaultEmSize,
            _ => Math.Max(1, MathF.Round((float)Height * metrics.UnitsPerEm / metrics.CellHeight)),
        };
        return new GpFont(family, size, Style, Geometry.Unit.World);
    }
}
