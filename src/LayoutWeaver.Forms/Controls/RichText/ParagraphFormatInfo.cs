using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>The start of PARAFORMAT2. A PARAFORMAT ends with the tabs.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ParagraphFormatInfo
{
    /// <summary>The upper bits of a tab stop hold its alignment and leader.</summary>
    private const int TabPosition = 0xFF_FFFF;

    private readonly int size;
    private ParagraphFields mask;
    private ParagraphNumbering numbering;
    private readonly short effects;
    private int indent;
    private int rightIndent;
    private int hanging;
    private ParagraphAlignment alignment;
    private short tabCount;
    private fixed int tabs[ParagraphFormat.MAX_TAB_STOPS];
    private int spaceBefore;
    private int spaceAfter;

    private readonly bool HasSpacing => size >= sizeof(ParagraphFormatInfo);

    /// <summary>
    /// Describes the first of some formats, with a mask of what they all share, and returns that mask.
    /// </summary>
    public int Describe(IReadOnlyList<ParagraphFormat> formats)
    {
        var first = formats[0];
        mask = Shared(PFM_STARTINDENT, format => format.Indent) | Shared(PFM_OFFSET, format => format.Hanging)
            | Shared(PFM_RIGHTINDENT, format => format.RightIndent) | Shared(PFM_ALIGNMENT, format => format.Alignment)
            | Shared(PFM_NUMBERING, format => format.Numbering)
            | Shared(PFM_TABSTOPS, format => string.Join(' ', format.Tabs));
        (numbering, alignment, tabCount) = (first.Numbering, first.Alignment, (short)first.Tabs.Count);
        (indent, rightIndent, hanging) = (first.Indent, first.RightIndent, first.Hanging);
        for (var index = 0; index < tabCount; index++)
        {
            tabs[index] = first.Tabs[index];
        }

        if (HasSpacing)
        {
            (spaceBefore, spaceAfter) = (first.SpaceBefore, first.SpaceAfter);
            mask |= Shared(PFM_SPACEBEFORE, format => format.SpaceBefore)
                | Shared(PFM_SPACEAFTER, format => format.SpaceAfter);
        }

        return (int)mask;

        ParagraphFields Shared<T>(ParagraphFields field, Func<ParagraphFormat, T> value) =>
            formats.Select(value).Distinct().Count() == 1 ? field : 0;
    }

    /// <summary>The change that the mask asks for. A length that is out of range is left as it was.</summary>
    public Func<ParagraphFormat, ParagraphFormat> AsChange()
    {
        var (fields, marker, side, first, right, rest) = (mask, numbering, alignment, indent, rightIndent, hanging);
        var (before, after) = HasSpacing ? (spaceBefore, spaceAfter) : (0, 0);
        var stops =
            new int[fields.HasFlag(PFM_TABSTOPS) ? Math.Clamp((int)tabCount, 0, ParagraphFormat.MAX_TAB_STOPS) : 0];
        for (var index = 0; index < stops.Length; index++)
        {
            stops[index] = tabs[index] & TabPosition;
        }

        return format => format with
        {
            Alignment = fields.HasFlag(PFM_ALIGNMENT) && Enum.IsDefined(side) ? side : format.Alignment,
            Numbering = fields.HasFlag(PFM_NUMBERING) ? marker : format.Numbering,
            Indent =
                Length(PFM_OFFSETINDENT, (long)format.Indent + first, Length(PFM_STARTINDENT, first, format.Indent)),
            Hanging = Length(PFM_OFFSET, rest, format.Hanging, least: -format.Indent),
            RightIndent = Length(PFM_RIGHTINDENT, right, format.RightIndent),
            SpaceBefore = Length(PFM_SPACEBEFORE, before, format.SpaceBefore),
            SpaceAfter = Length(PFM_SPACEAFTER, after, format.SpaceAfter),
            Tabs = fields.HasFlag(PFM_TABSTOPS) && stops.All(stop => stop <= Twips.Longest) ? stops : format.Tabs,
        };

        int Length(ParagraphFields field, long wanted, int present, int least = 0) =>
            fields.HasFlag(field) && wanted <= Twips.Longest ? (int)Math.Max(wanted, least) : present;
    }
}
