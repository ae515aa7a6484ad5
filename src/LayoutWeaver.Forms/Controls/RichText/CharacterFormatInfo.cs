using System.Runtime.InteropServices;
using LayoutWeaver.Drawing.Text;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>CHARFORMAT2W, or one of the shorter structures that begin as it does. Its size says which.</summary>
[StructLayout(LayoutKind.Sequential, CharSet = CharSet.Unicode)]
internal unsafe struct CharacterFormatInfo
{
    private const int FaceLength = 32, WideSize = 92, NarrowExtendedSize = 84, WideExtendedSize = 116;

    private const CharacterEffects KnownEffects = CFE_BOLD | CFE_ITALIC | CFE_UNDERLINE | CFE_STRIKEOUT
        | CFE_PROTECTED | CFE_LINK | CFE_HIDDEN | CFE_SUBSCRIPT | CFE_SUPERSCRIPT;

    private readonly int size;
    private CharacterFields mask;
    private CharacterEffects effects;
    private int height;
    private int offset;
    private int color;
    private byte charSet;
    private byte pitchAndFamily;
    private fixed char face[FaceLength];

    private readonly bool IsWide => size >= WideSize;

    private readonly bool IsExtended => size is NarrowExtendedSize or >= WideExtendedSize;

    /// <summary>
    /// Describes the first of some formats, with a mask of what they all share, and returns that mask.
    /// </summary>
    public int Describe(IReadOnlyList<CharacterFormat> formats, Color text, Color back)
    {
        var first = formats[0];
        var differing = formats.Aggregate((CharacterEffects)0, (all, other) => all | (other.Effects ^ first.Effects));
        mask = (CharacterFields)(KnownEffects & ~differing)
            | Shared(CFM_FACE, format => format.Face) | Shared(CFM_SIZE, format => format.Size)
            | Shared(CFM_OFFSET, format => format.Offset) | Shared(CFM_CHARSET, format => format.CharSet)
            | Shared(CFM_COLOR, format => format.Color) | Shared(CFM_BACKCOLOR, format => format.BackColor);
        effects = first.Effects
            | (first.Color is null ? CFE_AUTOCOLOR : 0)
            | (first.BackColor is null ? CFE_AUTOBACKCOLOR : 0);
        (height, offset, charSet, pitchAndFamily) = (first.Size, first.Offset, first.CharSet, 0);
        color = ColorTranslator.ToWin32(first.Color ?? text);
        fixed (char* name = face)
        {
            if (IsWide)
            {
                LogFont.CopyName(first.Face, name);
            }
            else
            {
                var bytes = new Span<byte>(name, FaceLength);
                bytes.Clear();
                CodePages.Western.GetBytes(first.Face.AsSpan(0, Math.Min(first.Face.Length, FaceLength - 1)), bytes);
            }

            if (IsExtended)
            {
                *BackColorAfter(name) = ColorTranslator.ToWin32(first.BackColor ?? back);
            }
        }

        return (int)mask;

        CharacterFields Shared<T>(CharacterFields field, Func<CharacterFormat, T> value) =>
            formats.Select(value).Distinct().Count() == 1 ? field : 0;
    }

    /// <summary>The change that the mask asks for.</summary>
    public Func<CharacterFormat, CharacterFormat> AsChange()
    {
        var (fields, wanted, twips, raised, set) = (mask, effects, height, offset, charSet);
        var touched = (CharacterEffects)fields & KnownEffects;
        var ink = wanted.HasFlag(CFE_AUTOCOLOR) ? null : Rgb(color);
        Color? paper;
        string family;
        fixed (char* name = face)
        {
            paper = IsExtended && !wanted.HasFlag(CFE_AUTOBACKCOLOR) ? Rgb(*BackColorAfter(name)) : null;
            family = (IsWide ? new string(name, 0, FaceLength) : CodePages.Western.GetString((byte*)name, FaceLength))
                .Split('\0')[0];
        }

        return format => format with
        {
            Effects = (format.Effects & ~touched) | (wanted & touched),
            Face = fields.HasFlag(CFM_FACE) ? family : format.Face,
            Size = fields.HasFlag(CFM_SIZE) ? Math.Clamp(twips, 1, short.MaxValue) : format.Size,
            Offset = fields.HasFlag(CFM_OFFSET) ? Math.Clamp(raised, short.MinValue, short.MaxValue) : format.Offset,
            CharSet = fields.HasFlag(CFM_CHARSET) && CodePages.IsKnown(set) ? set : format.CharSet,
            Color = fields.HasFlag(CFM_COLOR) ? ink : format.Color,
            BackColor = fields.HasFlag(CFM_BACKCOLOR) ? paper : format.BackColor,
        };
    }

    private static Color? Rgb(int value) => Color.FromArgb(ColorTranslator.FromWin32(value & 0xFF_FFFF).ToArgb());

    /// <summary>The weight and the spacing, with their padding, lie between the name and the background.</summary>
    private readonly int* BackColorAfter(char* name) =>
        (int*)((byte*)name + (FaceLength * (IsWide ? sizeof(char) : sizeof(byte))) + (3 * sizeof(short)));
}
