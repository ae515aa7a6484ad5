using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.ImageLists;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>Draws the pieces of an item in client coordinates, which run from the right in a mirrored window.</summary>
internal sealed class ItemCanvas(Window window, DeviceContext context)
{
    public DeviceContext Context => context;

    /// <summary>The control's font, or the one that the program has chosen for the item being drawn.</summary>
    public GdiFont Font => context.State.Font;

    /// <summary>The part of the client area that can be drawn on.</summary>
    public Rectangle Exposed => Placed(context.ClipBounds);

    public Rectangle Placed(Rectangle bounds) => window.IsMirrored ? bounds.Mirrored(window.ClientArea.Width) : bounds;

    public void Fill(Rectangle bounds, Color color) => context.Fill(Placed(bounds), color);

    /// <summary>Draws text in the context's font. Unless it wraps, it is one line in the middle of its box.</summary>
    public void Text(string text, Rectangle box, Color color, DrawTextFormat flags = DT_END_ELLIPSIS)
    {
        if (text.Length == 0 || !box.HasArea())
        {
            return;
        }

        flags |= flags.HasFlag(DT_WORDBREAK) ? DT_NOPREFIX : GdiText.PlainLine;
        flags |= window.IsMirrored || window.Has(WS_EX_RTLREADING) ? DT_RTLREADING : 0;
        flags ^= window.IsMirrored && !flags.HasFlag(DT_CENTER) ? DT_RIGHT : 0;
        context.DrawText(text, Placed(box), color, flags);
    }

    /// <summary>Draws a picture at its own size, in the middle of a box and no further than its edges.</summary>
    public void Image(GdiImageList? images, int index, Rectangle box, ImageStyle style = default)
    {
        if (images?[index] is not null && box.HasArea())
        {
            using var area = context.Nested(Placed(box));
            var bounds = new Rectangle(Point.Empty, box.Size).Centered(images.Size.Width, images.Size.Height);
            images.Draw(area, index, bounds with { X = Math.Max(0, bounds.X) }, style);
        }
    }

    public void CheckBox(Rectangle box, bool isChecked)
    {
        var side = Metrics.Current.CheckBox;
        if (box.Width >= side)
        {
            var mood = window.IsEnabled ? Mood.Normal : Mood.Disabled;
            Theme.CheckBox(
                context, Placed(box).Centered(side, side), mood, isChecked ? CheckState.Checked : CheckState.Unchecked);
        }
    }

    public void Symbol(Glyph glyph, Rectangle box, Color color) => glyph.Draw(context, Placed(box), color);

    /// <summary>The dotted outline of the focus, which Windows draws by inverting what is there.</summary>
    public void Focus(Rectangle bounds, Color over) =>
        context.FocusRectangle(Placed(bounds), Color.FromArgb(byte.MaxValue, Color.FromArgb(~over.ToArgb())));
}
