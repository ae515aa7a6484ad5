using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.ImageLists;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Headers;

/// <summary>Draws the headings of a header control.</summary>
internal sealed class HeaderPainter(Window window, DeviceContext context, HeaderItems items, GdiImageList? images)
{
    private const int ArrowSide = 13, ArrowLift = 3;

    private readonly ItemCanvas canvas = new(window, context);

    private static int Margin => Display.Scale(6);

    public static int WidthNeededBy(HeaderItem item, GdiFont font, GdiImageList? images) =>
        font.WidthOf(item.Text) + (2 * Margin) + RoomForImage(item, images) + RoomForCheckBox(item);

    public void Paint(Func<int, Mood> moodOf)
    {
        var (custom, back) = (new CustomDrawing(window, context), Palette.Window);
        var text = window.Parent?.IsEnabled == false ? Palette.GrayText : Palette.WindowText;
        context.Fill(window.ClientRectangle, back);
        custom.Whole(() =>
        {
            foreach (var (index, bounds) in items.InOrder.Where(each => each.Bounds.IntersectsWith(canvas.Exposed)))
            {
                var mood = moodOf(index);
                var state = mood switch { Mood.Pressed => CDIS_SELECTED, Mood.Hot => CDIS_HOT, _ => default };
                (context.State.TextColor, context.State.BackColor) = (text, back);
                custom.Item(
                    new DrawNotice { Item = index, Bounds = canvas.Placed(bounds), State = state },
                    (_, _) => PaintItem(items[index] ?? new HeaderItem(), bounds, mood));
            }
        });
    }

    private static int RoomForImage(HeaderItem item, GdiImageList? images) =>
        item.Format.HasFlag(HDF_IMAGE) && images?[item.Image] is { } image ? image.Width + Margin : 0;

    private static int RoomForCheckBox(HeaderItem item) =>
        item.Format.HasFlag(HDF_CHECKBOX) ? Metrics.Current.CheckBox + Margin : 0;

    private void PaintItem(HeaderItem item, Rectangle bounds, Mood mood)
    {
        var color = context.State.TextColor;
        Theme.ColumnHeader(context, canvas.Placed(bounds), mood);
        var content = bounds.Inset(Margin, 0, Margin, 0);
        canvas.CheckBox(content with { Width = RoomForCheckBox(item) - Margin }, item.Format.HasFlag(HDF_CHECKED));
        content = content.Inset(RoomForCheckBox(item), 0, 0, 0);

        var (room, isAtRight) = (RoomForImage(item, images), item.Format.HasFlag(HDF_BITMAP_ON_RIGHT));
        var image = content with { Width = Math.Min(room - Margin, content.Width) };
        canvas.Image(images, item.Image, isAtRight ? image with { X = content.Right - image.Width } : image);
        content = isAtRight ? content.Inset(0, 0, room, 0) : content.Inset(room, 0, 0, 0);
        canvas.Text(item.Text, content, color, item.Alignment | DT_END_ELLIPSIS);

        if ((item.Format & (HDF_SORTUP | HDF_SORTDOWN)) != 0)
        {
            canvas.Symbol(
                Glyph.Chevron.Pointing(item.Format.HasFlag(HDF_SORTUP) ? ArrowDirection.Up : ArrowDirection.Down),
                bounds with { Y = -Display.Scale(ArrowLift), Height = Display.Scale(ArrowSide) },
                Palette.GrayText);
        }
    }
}
