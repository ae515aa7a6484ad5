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
    private const int SetImages = 0x1303, GetCount = 0x1304, Delete = 0x1308, Clear = 0x1309, GetBounds = 0x130A;
    private const int GetCurrent = 0x130B, SetCurrent = 0x130C, AdjustBounds = 0x1328, SetSize = 0x1329;
    private const int SetPadding = 0x132B, GetRowCount = 0x132C, Update = 0x133D, Insert = 0x133E;
    private const int FarSide = 2, Upright = 0x80, Buttons = 0x100, Wraps = 0x200, FixedWidth = 0x400;
    private const int OwnerDrawn = 0x2000;
    private const int SelectionChanged = -551, SelectionChanging = -552;

    private readonly List<(string Text, int Image)> tabs = [];
    private GdiImageList? images;
    private int selected = -1;
    private Size padding = new(6, 3);
    private Size? fixedSize;

    protected override int WantedKeys => 0x81;

    private int TabHeight => fixedSize?.Height
        ?? (Math.Max(Font.Height, images?.Size.Height ?? 0) + (2 * padding.Height) + Display.Hairline - 2);

    private TabAlignment Side => (HasStyle(Upright), HasStyle(FarSide)) switch
    {
        (false, false) => TabAlignment.Top,
        (false, true) => TabAlignment.Bottom,
        (true, false) => TabAlignment.Left,
        (true, true) => TabAlignment.Right,
    };

    private TabLayout Layout =>
        new(Window.ClientArea.Size, Side, [.. tabs.Select(WidthOf)], TabHeight, selected, HasStyle(Wraps));

    public override nint Process(WindowMessage message) => message.Id switch
    {
        GetCount => tabs.Count,
        GetCurrent => selected,
        GetRowCount => Layout.RowCount,
        GetBounds or AdjustBounds => Measure(message),
        _ => Write(message) is { } result ? Changed(result) : base.Process(message),
    };

    protected override void Paint(DeviceContext context, Rectangle client)
    {
        var layout = Layout;
        context.Fill(client, Palette.Control);
        Window.PrintBackdrop(context, client);
        if (!HasStyle(Buttons))
        {
            Theme.Tab(context, Place(layout.Pane), isSelected: true);
        }

        foreach (var index in Enumerable.Range(0, tabs.Count).OrderBy(index => index == selected))
        {
            var isSelected = index == selected;
            var outline = Place(layout.OutlineOf(index, isSelected && !HasStyle(Buttons)));
            if (HasStyle(Buttons))
            {
                Theme.PushButton(context, outline.Inset(1), isSelected ? Mood.Pressed : Mood.Normal);
            }
            else
            {
                Theme.Tab(context, outline, isSelected);
                context.Fill(isSelected ? Place(layout.OpeningOf(index)) : default, Color.White);
            }

            if (HasStyle(OwnerDrawn))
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
        switch (message.Id)
        {
            case Insert:
                var place = Math.Clamp(message.Index, 0, tabs.Count);
                tabs.Insert(place, message.Data<TabInfo>().Content);
                selected = tabs.Count == 1 ? 0 : selected + (place <= selected ? 1 : 0);
                return place;
            case Update when exists:
                tabs[message.Index] = message.Data<TabInfo>().Content;
                return 1;
            case Delete when exists:
                tabs.RemoveAt(message.Index);
                selected = message.Index == selected ? -1 : selected - (message.Index < selected ? 1 : 0);
                return 1;
            case Clear:
                tabs.Clear();
                selected = -1;
                return 1;
            case SetCurrent:
                (var previous, selected) = (selected, exists || message.Index < 0 ? message.Index : selected);
                return previous;
            case SetImages:
                images = message.L == 0 ? null : GdiObject.From<GdiImageList>(message.L);
                return 0;
            case SetSize:
                fixedSize = new Size(message.Point);
                return 0;
            case SetPadding:
                padding = new Size(message.Point);
                return 0;
            case WM.LeftButtonDown:
                Choose(Layout.TabAt(message.Point));
                return 0;
            case WM.KeyDown when (Keys)message.W is Keys.Left or Keys.Right:
                Choose(selected + ((Keys)message.W == Keys.Left ? -1 : 1));
                return 0;
            default:
                return null;
        }
    }

    private nint Measure(WindowMessage message)
    {
        ref var bounds = ref message.Data<Rect>();
        if (message.Id == AdjustBounds)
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
        if (index >= 0 && index < tabs.Count && index != selected && !Notify(Header(SelectionChanging)))
        {
            selected = index;
            Notify(Header(SelectionChanged));
        }
    }

    private int WidthOf((string Text, int Image) tab) => HasStyle(FixedWidth)
        ? fixedSize?.Width ?? Display.Scale(96)
        : Math.Max(ContentWidth(tab) + (2 * padding.Width), 6 * Font.AverageWidth);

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
            context.DrawLayout(
                text, climbs ? new(box.Left, box.Bottom) : new(box.Right, box.Top), color, climbs ? -90 : 90);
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
