using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>Draws what lies in the indent of a node: the dotted lines, and the button that expands it.</summary>
internal sealed class BranchPainter(Window window, ItemCanvas canvas, Look look, TreeViewSettings settings)
{
    private const int ButtonReach = 4, SignReach = 2;

    private static readonly Color ButtonFace = Palette.Rgb(0xFAFBFB);
    private static readonly Color ButtonBorder = Palette.Rgb(0x919191);
    private static readonly Color Sign = Palette.Rgb(0x294272);

    public void Paint(TreeItem item, Rectangle joint)
    {
        if (joint.Width == 0)
        {
            return;
        }

        // A line hangs from the middle of the parent's image.
        var reach = settings.Images is { } images ? images.Size.Width : joint.Width - TreeViewSettings.Gap;
        var middle = new Point(joint.X + (reach / 2), joint.Y + (joint.Height / 2));
        if (window.HasStyle(TVS_HASLINES))
        {
            PaintLines(item, joint, middle);
        }

        if (window.HasStyle(TVS_HASBUTTONS) && item.HasButton)
        {
            PaintButton(new Rectangle(middle, new Size(1, 1)), item.IsExpanded);
        }
    }

    private void PaintButton(Rectangle middle, bool isExpanded)
    {
        if (look.IsExplorer)
        {
            var side = Metrics.Current.SmallIcon;
            var ahead = window.IsMirrored ? ArrowDirection.Left : ArrowDirection.Right;
            var chevron = Glyph.BoldChevron.Pointing(isExpanded ? ArrowDirection.Down : ahead);
            canvas.Symbol(chevron, middle.Centered(side, side), isExpanded ? look.TextColor : Palette.GrayText);
            return;
        }

        var (box, sign) = (Display.Scale(ButtonReach), Display.Scale(SignReach));
        canvas.Context.Box(canvas.Placed(Rectangle.Inflate(middle, box, box)), ButtonFace, ButtonBorder);
        canvas.Fill(Rectangle.Inflate(middle, sign, 0), Sign);
        canvas.Fill(Rectangle.Inflate(middle, 0, isExpanded ? 0 : sign), Sign);
    }

    private void PaintLines(TreeItem item, Rectangle joint, Point middle)
    {
        var top = item is { Level: 0, Previous: null } ? middle.Y : joint.Top;
        Dot(Rectangle.FromLTRB(middle.X, top, middle.X + 1, item.Next is null ? middle.Y + 1 : joint.Bottom), middle);
        Dot(Rectangle.FromLTRB(middle.X, middle.Y, joint.Right, middle.Y + 1), middle);
        var x = middle.X;
        foreach (var ancestor in item.Ancestors)
        {
            x -= joint.Width;
            if (ancestor.Next is not null && (ancestor.Level > 0 || window.HasStyle(TVS_LINESATROOT)))
            {
                Dot(new Rectangle(x, joint.Top, 1, joint.Height), middle with { X = x });
            }
        }
    }

    /// <summary>Fills every other pixel of a line, in step with a point that is filled.</summary>
    private void Dot(Rectangle line, Point inStep)
    {
        var (placed, origin) = (canvas.Placed(line), canvas.Placed(new Rectangle(inStep, new Size(1, 1))));
        canvas.Context.Draw(settings.LineColor.Or(Palette.GrayText), (surface, paint) =>
        {
            for (var step = 0; step < Math.Max(placed.Width, placed.Height); step++)
            {
                var (x, y) = placed.Width > 1 ? (placed.X + step, placed.Y) : (placed.X, placed.Y + step);
                if (int.IsEvenInteger(x - origin.X + y - origin.Y))
                {
                    surface.DrawRect(x, y, 1, 1, paint);
                }
            }
        });
    }
}
