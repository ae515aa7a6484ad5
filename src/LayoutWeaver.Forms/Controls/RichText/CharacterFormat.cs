using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Text;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>How a character of rich text looks. Lengths are in twips.</summary>
internal sealed record CharacterFormat(string Face, int Size)
{
    public byte CharSet { get; init; } = LogFont.DefaultCharSet;

    public CharacterEffects Effects { get; init; }

    /// <summary>The height above the baseline.</summary>
    public int Offset { get; init; }

    /// <summary>Null for the window's text colour.</summary>
    public Color? Color { get; init; }

    /// <summary>Null for the background of the control.</summary>
    public Color? BackColor { get; init; }

    /// <summary>What stands in the place of the character, which is then a space.</summary>
    public RichPicture? Picture { get; init; }

    public bool Has(CharacterEffects effect) => (Effects & effect) != 0;

    public CharacterFormat With(CharacterEffects effects, bool isOn) =>
        this with { Effects = isOn ? Effects | effects : Effects & ~effects };

    /// <summary>Takes the face, size and style of a font, and keeps the rest.</summary>
    public CharacterFormat With(GdiFont font)
    {
        var description = font.Description;
        var styled = With(CFE_BOLD, description.Style.HasFlag(Drawing.Text.Fonts.FontStyles.Bold))
            .With(CFE_ITALIC, description.Italic != 0)
            .With(CFE_UNDERLINE, description.Underline != 0)
            .With(CFE_STRIKEOUT, description.StrikeOut != 0);
        var size = (int)Math.Round(font.Options.EmSize * Twips.PerInch / Display.Dpi);
        return styled with { Face = description.FaceName, Size = size };
    }
}
