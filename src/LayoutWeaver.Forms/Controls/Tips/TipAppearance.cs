using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Text.Fonts;
using LayoutWeaver.Forms.Themes;

namespace LayoutWeaver.Forms.Controls.Tips;

/// <summary>The size and look of a tip: its text, under a title and beside an icon if it has those.</summary>
internal sealed class TipAppearance
{
    private const int Unlimited = -1;

    private int widest = Unlimited;
    private string title = "";
    private ToolTipIcon icon;
    private Color? back;
    private Color? ink;

    private static Size Margin => new(Display.Scale(6), Display.Scale(2));

    private int Indent => title == "" || icon == ToolTipIcon.None ? 0 : Metrics.Current.SmallIcon + Margin.Width;

    public Size Measure(string text, GdiFont font, DrawTextFormat flags)
    {
        var body =
            font.Measure(text, Math.Max(0, widest), flags | (widest == Unlimited ? DT_SINGLELINE : DT_WORDBREAK));
        var width = Math.Max(body.Width, title == "" ? 0 : Bold(font).WidthOf(title));
        return new Size(Indent + width, TitleHeight(font) + body.Height) + (Margin * 2);
    }

    public void Paint(DeviceContext context, Rectangle client, string text, DrawTextFormat flags)
    {
        var (font, inside) = (context.State.Font, Rectangle.Inflate(client, -Margin.Width, -Margin.Height));
        var words = inside.Inset(Indent, 0, 0, 0);
        context.Box(client, back ?? Theme.TipBack, Theme.TipBorder);
        flags |= DT_NOCLIP | (widest == Unlimited ? DT_SINGLELINE : DT_WORDBREAK);
        context.DrawText(text, words.Inset(0, TitleHeight(font), 0, 0), ink ?? Theme.TipText, flags);
        if (title != "")
        {
            context.Select(Bold(font));
            context.DrawText(title, words, ink ?? Theme.TipText, DT_SINGLELINE | DT_NOPREFIX);
        }

        if (Indent > 0)
        {
            var picture = Icons.Load(icon switch
            {
                ToolTipIcon.Warning => StockIcon.IDI_WARNING,
                ToolTipIcon.Error => StockIcon.IDI_ERROR,
                _ => StockIcon.IDI_INFORMATION,
            });
            context.DrawIcon(
                picture, inside with { Width = Metrics.Current.SmallIcon, Height = Metrics.Current.SmallIcon });
        }
    }

    public nint? Serve(WindowMessage message)
    {
        switch ((ToolTipMessage)message.Id)
        {
            case TTM_SETMAXTIPWIDTH:
                (var previous, widest) = (widest, Math.Max(Unlimited, message.Value));
                return previous;
            case TTM_SETTIPBKCOLOR:
                back = ColorTranslator.FromWin32(message.Index);
                return 0;
            case TTM_SETTIPTEXTCOLOR:
                ink = ColorTranslator.FromWin32(message.Index);
                return 0;
            case TTM_SETTITLEW:
                (icon, title) = ((ToolTipIcon)message.Index, message.Text);
                return 1;
            case TTM_ADJUSTRECT:
                var margin = message.W != 0 ? Margin : Margin * -1;
                message.Data<Rect>() = Rectangle.Inflate(message.Data<Rect>(), margin.Width, margin.Height);
                return 1;
        }

        return (ToolTipMessage)message.Id switch
        {
            TTM_GETMAXTIPWIDTH => widest,
            TTM_GETTIPBKCOLOR => ColorTranslator.ToWin32(back ?? Theme.TipBack),
            TTM_GETTIPTEXTCOLOR => ColorTranslator.ToWin32(ink ?? Theme.TipText),
            _ => null,
        };
    }

    private static GdiFont Bold(GdiFont font) => new(font.Description with { Style = FontStyles.Bold });

    private int TitleHeight(GdiFont font) =>
        title == "" ? 0 : Math.Max(font.Height, Metrics.Current.SmallIcon) + Margin.Height;
}
