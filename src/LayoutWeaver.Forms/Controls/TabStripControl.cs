using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Drawing.Text.Layout;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.ImageLists;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>The tabs and the frame of a tab control. Its pages are ordinary panels.</summary>
internal sealed class TabStripControl(Window window) : NativeControl(window)
{
    private const int DefaultFixedWidth = 96, NarrowestCharacters = 6, QuarterTurn = 90;

    private static readonly Size DefaultPadding = new(6, 3);

    private readonly List<(string Text, int Image)> tabs = [];
    private GdiImageList? images;
    private int selected = -1;
    private Size padding = DefaultPadding;
    private Size? fixedSize;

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

    private TabLayout Layout =>
        new(Window.ClientArea.Size, Side, [.. tabs.Select(WidthOf)], TabHeight, selected, HasStyle(TCS_MULTILINE));

    public override nint Process(WindowMessage message) => (TabMessage)message.Id switch
    {
        TCM_GETITEMCOUNT => tabs.Count,
        TCM_GETCURSEL => selected,
        TCM_GETROWCOUNT => Layout.RowCount,
        TCM_GETITEMRECT or TCM_ADJUSTRECT => Measure(message),
        _ => (Write(message) ?? React(message)) is { } result ? Changed(result) : base.Process(message),
    };

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var layout = Layout;
        context.Fill(client, Palette.Control);
        Window.PrintBackdrop(context, client);
        if (!HasStyle(TCS_BUTTONS))
        {
            Theme.Tab(context, Place(layout.Pane), isSelected: true);
        }

        foreach (var index in Enumerable.Range(0, tabs.Count).OrderBy(index => index == selected))
        {
            var isSelected = index == selected;
            var outline = Place(layout.OutlineOf(index, isSelected && !HasStyle(TCS_BUTTONS)));
            if (HasStyle(TCS_BUTTONS))
            {
                Theme.PushButton(context, outline.Inset(Metrics.Border), isSelected ? Mood.Pressed : Mood.Normal);
            }
            else
            {
                Theme.Tab(context, outline, isSelected);
                context.Fill(isSelected ? Place(layout.OpeningOf(index)) : default, Color.White);
            }

            if (HasStyle(TCS_OWNERDRAWFIXED))
            {
                AskToDraw(context, index, outline, isSelected ? DrawItemState.Selected : DrawItemState.None);
            }
            else
            {
                PaintLabel(context, tabs[index], outline, layout.IsUpright);
            }
        }
    }

    private nint? Write(WindowMessage message)
    {
        var exists = message.Index >= 0 && message.Index < tabs.Count;
        switch ((TabMessage)message.Id)
        {
            case TCM_INSERTITEMW:
                var place = Math.Clamp(message.Index, 0, tabs.Count);
                tabs.Insert(place, message.Data<TabInfo>().Content);
                selected = tabs.Count == 1 ? 0 : selected + (place <= selected ? 1 : 0);
                return place;
            case TCM_SETITEMW when exists:
                tabs[message.Index] = message.Data<TabInfo>().Content;
                return 1;
            case TCM_DELETEITEM when exists:
                tabs.RemoveAt(message.Index);
                selected = message.Index == selected ? -1 : selected - (message.Index < selected ? 1 : 0);
                return 1;
            case TCM_DELETEALLITEMS:
                tabs.Clear();
                selected = -1;
                return 1;
            case TCM_SETCURSEL:
                (var previous, selected) = (selected, exists || message.Index < 0 ? message.Index : selected);
                return previous;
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
            case WM_LBUTTONDOWN:
                Choose(Layout.TabAt(message.Point));
                return 0;
            case WM_KEYDOWN when (Keys)message.W is Keys.Left or Keys.Right:
                Choose(selected + ((Keys)message.W == Keys.Left ? -1 : 1));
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
        else if (message.Index >= 0 && message.Index < tabs.Count)
        {
            bounds = Layout.BoundsOf(message.Index);
            return 1;
        }

        return 0;
    }

    private void Choose(int index)
    {
        if (index >= 0 && index < tabs.Count && index != selected && !Notify(Header(TCN_SELCHANGING)))
        {
            selected = index;
            Notify(Header(TCN_SELCHANGE));
        }
    }

    private int WidthOf((string Text, int Image) tab) => HasStyle(TCS_FIXEDWIDTH)
        ? fixedSize?.Width ?? Display.Scale(DefaultFixedWidth)
        : Math.Max(ContentWidth(tab) + (2 * padding.Width), NarrowestCharacters * Font.AverageWidth);

    private int ContentWidth((string Text, int Image) tab) =>
        Font.Measure(tab.Text, 0, DT_SINGLELINE).Width + ImageWidth(tab.Image);

    private int ImageWidth(int image) => images?[image] is null ? 0 : images.Size.Width + padding.Width;

    private void PaintLabel(DeviceContext context, (string Text, int Image) tab, Rectangle outline, bool isUpright)
    {
        var color = Window.IsEnabled ? Color.Black : Theme.DisabledText;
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

    /// <summary>TCITEMW.</summary>
    private readonly record struct TabInfo(int Mask, int State, int StateMask, nint Text, int Capacity, int Image)
    {
        public (string Text, int Image) Content => (Memory.ReadText(Text), Image);
    }
}
