using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Controls.ItemViews;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>Where the pieces above the items of a group lie. One that the group lacks has no area.</summary>
internal readonly record struct GroupHeading(
    Rectangle Image, Rectangle Title, Rectangle Subtitle, Rectangle Task, Rectangle Button)
{
    public static int Margin => Display.Scale(10);

    private static int Padding => Display.Scale(4);

    public static int HeightOf(ListGroup group, Look look) => group.State.HasFlag(LVGS_NOHEADER)
        ? 0
        : Math.Max(ImageSize(group, look).Height, look.Font.Height * (group.Subtitle.Length > 0 ? 2 : 1))
            + (2 * Padding);

    public static int FooterHeightOf(ListGroup group, Look look) =>
        group.Footer.Length > 0 && !group.IsCollapsed ? look.Font.Height + Padding : 0;

    public static GroupHeading Of(ListGroup group, Rectangle bounds, Look look)
    {
        var (font, inner) = (look.Font, bounds.Inset(Margin, Padding, Padding, Padding));
        var image = inner with { Width = ImageSize(group, look).Width };
        var texts = inner.Centered(inner.Width, font.Height * (group.Subtitle.Length > 0 ? 2 : 1))
            .Inset(image.Width > 0 ? image.Width + Padding : 0, 0, 0, 0);
        var line = texts with { Height = font.Height };
        var button = AtEnd(line, group.State.HasFlag(LVGS_COLLAPSIBLE) ? Metrics.Current.SmallIcon : 0);
        line = line.Inset(0, 0, button.Width + Padding, 0);
        var task = AtEnd(line, group.Task.Length > 0 ? font.WidthOf(group.Task) : 0);
        return new GroupHeading(
            image, line.Inset(0, 0, task.Width, 0), texts.Inset(0, font.Height, 0, 0), task, button);
    }

    private static Rectangle AtEnd(Rectangle line, int width) => line with { X = line.Right - width, Width = width };

    private static Size ImageSize(ListGroup group, Look look) =>
        look.Images((int)LVSIL_GROUPHEADER) is { } images && images[group.Image] is not null
            ? images.Size
            : default;
}
