using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>Serves the messages and shortcuts that read or change the formats of a document.</summary>
internal sealed class RichFormatting(RichDocument document, RichSettings settings, RichNews news)
{
    public nint? Answer(WindowMessage message) => (RichEditMessage)message.Id switch
    {
        EM_GETCHARFORMAT => message.Data<CharacterFormatInfo>().Describe(
            ((FormatScope)message.W).HasFlag(SCF_SELECTION) ? [.. document.SelectedCharacters] : [document.Default],
            Palette.WindowText,
            settings.Background),
        EM_GETPARAFORMAT => message.Data<ParagraphFormatInfo>().Describe([.. document.SelectedParagraphs]),
        _ => null,
    };

    /// <summary>
    /// Applies a format. Returns whether selected text changed, or null for a message that sets none.
    /// </summary>
    public bool? Apply(WindowMessage message)
    {
        var scope = (FormatScope)message.W;
        switch ((RichEditMessage)message.Id)
        {
            case EM_SETCHARFORMAT when scope.HasFlag(SCF_ALL):
                document.FormatAll(message.Data<CharacterFormatInfo>().AsChange());
                return false;
            case EM_SETCHARFORMAT when !scope.HasFlag(SCF_SELECTION):
                document.FormatDefault(message.Data<CharacterFormatInfo>().AsChange());
                return false;
            case EM_SETCHARFORMAT or EM_SETPARAFORMAT when !news.MayChange(message):
                return false;
            case EM_SETCHARFORMAT:
                document.FormatSelection(message.Data<CharacterFormatInfo>().AsChange());
                return document.HasSelection;
            case EM_SETPARAFORMAT:
                document.FormatParagraphs(message.Data<ParagraphFormatInfo>().AsChange());
                return document.Text.Length > 0;
            default:
                return null;
        }
    }

    /// <summary>Aligns the selected paragraphs, if a key pressed with Ctrl asks for that.</summary>
    public bool Align(WindowMessage press)
    {
        ParagraphAlignment? wanted = (Keys)press.W switch
        {
            Keys.L => PFA_LEFT,
            Keys.E => PFA_CENTER,
            Keys.R => PFA_RIGHT,
            Keys.J => PFA_JUSTIFY,
            _ => null,
        };
        if (wanted is not { } alignment || !news.MayChange(press))
        {
            return false;
        }

        document.FormatParagraphs(format => format with { Alignment = alignment });
        return true;
    }
}
