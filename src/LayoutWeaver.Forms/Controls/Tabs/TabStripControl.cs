using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Text.Layout;
using LayoutWeaver.Forms.Controls.Tips;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.ImageLists;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Tabs;

/// <summary>The tabs and the frame of a tab control. Its pages are ordinary panels.</summary>
internal sealed class TabStripControl(Window window) : NativeControl(window)
{
    private const int DefaultFixedWidth = 96, NarrowestCharacters = 6, QuarterTurn = 90;

    private static readonly Size DefaultPadding = new(6, 3);

    private readonly AreaTips tips = new(window);
    private GdiImageList? images;
    private Size padding = DefaultPadding;
    private Size? fixedSize;

    public TabItems Tabs { get; } = new();

    public TabLayout Layout => new(
        Window.ClientArea.Size, Side, [.. Tabs.All.Select(WidthOf)], TabHeight, Tabs.Selected, HasStyle(TCS_MULTILINE));

    protected override DialogCodes WantedKeys => DLGC_WANTARROWS | DLGC_WANTCHARS;

    private int TabHeight => fixedSize?.Height
        ?? (Math.Max(Font.Height, images?.Size.Height ?? 0) + (2 * padding.Height) + Display.Hairline - Metrics.Edge);

    private TabAlignment Side => (HasStyle(TCS_VERTICAL), HasStyle(TCS_BOTTOM | TCS_RIGHT)) switch
    {
        (false, false) => TabAlignment.Top,
        (false, true) => TabAlignment.Bottom,
        (true, false) => TabAlignment.Left,
        (true, true) => TabAlignment.Right,
    };

    public override nint Process(WindowMessage message)
    {
        if ((Tabs.Answer(message) ?? Read(message)) is { } answer)
        {
            return answer;
        }

        var result = Tabs.Change(message) ?? Write(message) ?? React(message);
        if (result is not null || message.Id is WM_SIZE or WM_SHOWWINDOW)
        {
            tips.Update(Enumerable.Range(0, Tabs.All.Count).Select(index => Layout.BoundsOf(index)));
        }

        return result is { } done ? Changed(done) : base.Process(message);
    }

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var layout = Layout;
        context.Fill(client, Palette.Control);
        Window.PrintBackdrop(context, client);
        if (!HasStyle(TCS_BUTTONS))
        {
            Theme.Tab(context, Place(layout.Pane), isSelected: true);
        }

        foreach (var index in Enumerable.Range(0, Tabs.All.Count).OrderBy(index => index == Tabs.Selected))
        {
            var isSelected = index == Tabs.Selected;
            var outline = Place(layout.OutlineOf(index, isSelected && !HasStyle(TCS_BUTTONS)));
            if (HasStyle(TCS_BUTTONS))
            {
                Theme.PushButton(context, outline.Inset(Metrics.Border), isSelected ? Mood.Pressed : Mood.Normal);
            }
            else
            {
                Theme.Tab(context, outline, isSelected);
                context.Fill(isSelected ? Place(layout.OpeningOf(index)) : default, Palette.Window);
            }

            if (HasStyle(TCS_OWNERDRAWFIXED))
            {
                AskToDraw(context, index, outline, isSelected ? DrawItemState.Selected : DrawItemState.None);
            }
            else
            {
                PaintLabel(context, Tabs.All[index], outline, layout.IsUpright);
            }
        }
    }

    private nint? Read(WindowMessage message) => (TabMessage)message.Id switch
    {
        TCM_GETROWCOUNT => Layout.RowCount,
        TCM_GETIMAGELIST => images?.Handle ?? 0,
        TCM_GETTOOLTIPS => tips.Tip?.Handle ?? 0,
        TCM_GETITEMRECT or TCM_ADJUSTRECT => Measure(message),
        TCM_HITTEST => HitTest(ref message.Data<HitInfo>()),
        _ => null,
    };

    private nint? Write(WindowMessage message)
    {
        switch ((TabMessage)message.Id)
        {
            case TCM_SETTOOLTIPS:
                tips.Use(Window.Find(message.W));
                return 0;
            case TCM_SETIMAGELIST:
                images = message.L == 0 ? null : GdiObject.From<GdiImageList>(message.L);
                return 0;
            case TCM_SETITEMSIZE:
                fixedSize = new Size(message.Point);
                return 0;
            case TCM_SETPADDING:
                padding = new Size(message.Point);
                return 0;
            default:
                return null;
        }
    }

    private nint? React(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_CREATE:
                // Windows' own takes on its whole style here, and so is shown without a WM_SHOWWINDOW.
                Window.Set(WS_VISIBLE, message.Data<CreationInfo>().Style.HasFlag(WS_VISIBLE));
                if (HasStyle(TCS_TOOLTIPS))
                {
                    tips.CreateOwn();
                }

                return 0;
            case WM_DESTROY:
                tips.Use(null);
                tips.DestroyOwn();
                return 0;
            case WM_LBUTTONDOWN or WM_LBUTTONDBLCLK:
                Choose(Layout.TabAt(message.Point));
                return 0;
            case WM_KEYDOWN when (Keys)message.W is Keys.Left or Keys.Right:
                Choose(Tabs.Selected + ((Keys)message.W == Keys.Left ? -1 : 1));
                return 0;
            default:
                return null;
        }
    }

    private nint Measure(WindowMessage message)
    {
        ref var bounds = ref message.Data<Rect>();
        if ((TabMessage)message.Id == TCM_ADJUSTRECT)
        {
            var margins = Layout.PageMargins;
            bounds = ((Rectangle)bounds).Inset(message.W == 0 ? margins : Padding.Empty - margins);
        }
        else
        {
            bounds = Tabs.Contains(message.Index) ? Layout.BoundsOf(message.Index) : new Rectangle(0, 0, 0, TabHeight);
            return WindowMessage.Flag(Tabs.Contains(message.Index));
        }

        return 0;
    }

    private int HitTest(ref HitInfo info)
    {
        const int TCHT_NOWHERE = 0x1, TCHT_ONITEM = 0x6;
        var index = Layout.TabAt(info.Point);
        info.Part = index < 0 ? TCHT_NOWHERE : TCHT_ONITEM;
        return index;
    }

    private void Choose(int index)
    {
        if (Tabs.Contains(index) && index != Tabs.Selected && !Notify(Header(TCN_SELCHANGING)))
        {
            Tabs.Selected = index;
            Notify(Header(TCN_SELCHANGE));
        }
    }

    private int WidthOf(TabItems.Tab tab) => HasStyle(TCS_FIXEDWIDTH)
        ? fixedSize?.Width ?? Display.Scale(DefaultFixedWidth)
        : Math.Max(ContentWidth(tab) + (2 * padding.Width), NarrowestCharacters * Font.AverageWidth);

    private int ContentWidth(TabItems.Tab tab) =>
        Font.Measure(tab.Text, 0, DT_SINGLELINE).Width + ImageWidth(tab.Image);

    private int ImageWidth(int image) => images?[image] is null ? 0 : images.Size.Width + padding.Width;

    private void PaintLabel(DeviceContext context, TabItems.Tab tab, Rectangle outline, bool isUpright)
    {
        var color = Window.IsEnabled ? Palette.ControlText : Theme.DisabledText;
        var flags = DT_SINGLELINE | DT_VCENTER | Mnemonics;
        if (isUpright)
        {
            var box = outline.Centered(Font.Height, Font.Measure(tab.Text, 0, flags).Width);
            var text = new TextLayout(tab.Text, GdiText.Options(Font, box.Transposed().Size, flags));
            var climbs = Side == TabAlignment.Left;
            var corner = climbs ? new Point(box.Left, box.Bottom) : new Point(box.Right, box.Top);
            context.DrawLayout(text, corner, color, climbs ? -QuarterTurn : QuarterTurn);
            return;
        }

        var content = Rectangle.Intersect(outline, outline.Centered(ContentWidth(tab), outline.Height));
        if (images?[tab.Image] is { } image)
        {
            context.Picture(image, (content with { Width = image.Width }).Centered(image.Width, image.Height));
        }

        context.DrawText(tab.Text, content.Inset(new Padding(ImageWidth(tab.Image), 0, 0, 0)), color, flags);
    }

    private Rectangle Place(Rectangle part) => Window.IsMirrored ? part.Mirrored(Window.ClientArea.Width) : part;

    /// <summary>TCHITTESTINFO.</summary>
    private record struct HitInfo(Point Point, int Part);
}
