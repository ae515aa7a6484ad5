using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.RichText;

/// <summary>The options that a program sets on a rich edit control, and reads back.</summary>
internal sealed class RichSettings(Window window)
{
    private const int GreatestZoom = 64;
    private const int IMF_AUTOFONT = 0x2, IMF_DUALFONT = 0x80;

    /// <summary>These options are the style bits of the same value.</summary>
    private const RichEditOptions Styles = ECO_AUTOVSCROLL | ECO_AUTOHSCROLL | ECO_NOHIDESEL | ECO_READONLY;

    private RichEditOptions others;
    private (int Numerator, int Denominator) zoom;
    private nint languageOptions = IMF_AUTOFONT | IMF_DUALFONT;
    private Color? background;

    public RichEditEvents Events { get; private set; }

    public RichEditOptions Options => others | ((RichEditOptions)window.Style & Styles);

    public bool DetectsLinks { get; private set; }

    public bool HidesSelection { get; private set; }

    /// <summary>The width in twips that lines wrap at, or zero for that of the control.</summary>
    public int LineWidth { get; private set; }

    public Color Background => background ?? Palette.Window;

    public float Zoom => zoom.Denominator == 0 ? 1 : (float)zoom.Numerator / zoom.Denominator;

    public nint? Answer(WindowMessage message)
    {
        if ((RichEditMessage)message.Id == EM_GETZOOM)
        {
            Memory.WriteOptional(message.W, zoom.Numerator);
            Memory.WriteOptional(message.L, zoom.Denominator);
            return 1;
        }

        return (RichEditMessage)message.Id switch
        {
            EM_GETEVENTMASK => (nint)Events,
            EM_GETOPTIONS => (nint)Options,
            EM_GETAUTOURLDETECT => WindowMessage.Flag(DetectsLinks),
            EM_GETLANGOPTIONS => languageOptions,
            _ => null,
        };
    }

    public nint? Set(WindowMessage message)
    {
        switch ((RichEditMessage)message.Id)
        {
            case EM_SETEVENTMASK:
                (var events, Events) = (Events, (RichEditEvents)message.Value);
                return (nint)events;
            case EM_SETOPTIONS:
                Combine((OptionOperation)message.Index, (RichEditOptions)message.Value);
                return (nint)Options;
            case EM_AUTOURLDETECT:
                DetectsLinks = message.W != 0;
                return 0;
            case EM_HIDESELECTION:
                HidesSelection = message.W != 0;
                return 0;
            case EM_SETLANGOPTIONS:
                languageOptions = message.L;
                return 1;
            case EM_SETTARGETDEVICE:
                LineWidth = Math.Clamp(message.Value, 0, Twips.Longest);
                return 1;
            case EM_SETBKGNDCOLOR:
                (var color, background) =
                    (Background, message.W == 0 ? ColorTranslator.FromWin32(message.Value) : null);
                return ColorTranslator.ToWin32(color);
            case EM_SETZOOM:
                var (above, below) = ((long)message.Index, (long)message.Value);
                var isValid =
                    (above, below) == (0, 0) || (above * GreatestZoom > below && above < below * GreatestZoom);
                zoom = isValid ? (message.Index, message.Value) : zoom;
                return WindowMessage.Flag(isValid);
            default:
                return null;
        }
    }

    private void Combine(OptionOperation operation, RichEditOptions given)
    {
        var options = operation switch
        {
            ECOOP_SET => given,
            ECOOP_OR => Options | given,
            ECOOP_AND => Options & given,
            ECOOP_XOR => Options ^ given,
            _ => Options,
        };
        others = options & ~Styles;
        window.Style = (window.Style & ~(WindowStyles)Styles) | (WindowStyles)(options & Styles);
    }
}
