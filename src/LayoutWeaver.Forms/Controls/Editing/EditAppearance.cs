using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Editing;

/// <summary>What a program sets about the look of an edit control: its margins, tabs, mask and cue.</summary>
internal sealed class EditAppearance(Window window)
{
    private const int LinesPerMargin = 4;

    private (int Left, int Right)? margins;
    private int fontMargin = Display.Hairline;
    private Padding? frame;
    private char? mask;

    /// <summary>An edit control draws a thin border inside its client area.</summary>
    public bool HasThinBorder { get; set; }

    public DialogTabs Tabs { get; } = new();

    public string Cue { get; private set; } = "";

    public bool ShowsCueWithFocus { get; private set; }

    public char Mask => mask ?? (((EditStyles)window.Style).HasFlag(ES_PASSWORD) ? '●' : '\0');

    public Rectangle TextArea
    {
        get
        {
            var inset = HasThinBorder ? Metrics.Edge : window.Has(WS_EX_CLIENTEDGE) ? Metrics.Border : 0;
            return window.ClientRectangle.Inset(
                frame ?? new Padding(inset + Margins.Left, inset, inset + Margins.Right, 0));
        }
    }

    private (int Left, int Right) Margins => margins ?? (fontMargin, fontMargin);

    /// <summary>Unless they were set, the margins leave room for the overhang of the font's letters.</summary>
    public void FitMargins(GdiFont font) => fontMargin = font.Height / LinesPerMargin;

    public nint? Answer(WindowMessage message) => (EditMessage)message.Id switch
    {
        EM_GETPASSWORDCHAR => Mask,
        EM_GETMARGINS => WindowMessage.Pack(Margins.Left, Margins.Right),
        EM_GETCUEBANNER => WindowMessage.Flag(Memory.WriteText(message.W, message.Value, Cue) > 0),
        _ => null,
    };

    public bool Set(WindowMessage message)
    {
        switch ((EditMessage)message.Id)
        {
            case EM_SETPASSWORDCHAR:
                mask = (char)message.W;
                break;
            case EM_SETCUEBANNER:
                (Cue, ShowsCueWithFocus) = (message.Text, message.W != 0);
                break;
            case EM_SETMARGINS:
                margins = (
                    ((EditMargins)message.W).HasFlag(EC_LEFTMARGIN) ? Margin(message.Point.X) : Margins.Left,
                    ((EditMargins)message.W).HasFlag(EC_RIGHTMARGIN) ? Margin(message.Point.Y) : Margins.Right);
                break;
            case EM_SETRECT or EM_SETRECTNP:
                var client = window.ClientRectangle;
                var area = message.L == 0 ? default : (Rectangle)message.Data<Rect>();
                frame = area.HasArea()
                    ? new Padding(area.X, area.Y, client.Right - area.Right, client.Bottom - area.Bottom)
                    : null;
                break;
            case EM_SETTABSTOPS:
                Tabs.Set(message);
                break;
            default:
                return false;
        }

        return true;
    }

    /// <summary>EC_USEFONTINFO, which reads as -1, leaves the choice to the control.</summary>
    private int Margin(int wanted) => wanted < 0 ? fontMargin : wanted;
}
