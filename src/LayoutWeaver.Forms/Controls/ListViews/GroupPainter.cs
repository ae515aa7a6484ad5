using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.Themes;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>Draws the heading and the footer of a group.</summary>
internal static class GroupPainter
{
    private static Color TitleColor => Palette.Shade(0x003399, 0x99B4FF);

    private static Color RuleColor => Palette.Shade(0xD5DFE5, 0x555555);

    public static void Paint(ItemCanvas canvas, Look look, ListGroup group, Rectangle heading, Rectangle footer)
    {
        const DrawTextFormat Cut = DT_END_ELLIPSIS;
        canvas.Text(
            group.Footer,
            footer.Inset(GroupHeading.Margin, 0, GroupHeading.Margin, 0),
            TitleColor,
            group.FooterAlignment | Cut);
        if (!heading.HasArea())
        {
            return;
        }

        var parts = GroupHeading.Of(group, heading, look);
        canvas.Image(look.Images((int)LVSIL_GROUPHEADER), group.Image, parts.Image);
        canvas.Text(group.Header, parts.Title, TitleColor, group.HeaderAlignment | Cut);
        canvas.Text(group.Subtitle, parts.Subtitle, Palette.GrayText, group.HeaderAlignment | Cut);
        canvas.Text(group.Task, parts.Task, Palette.Link, DT_LEFT);
        if (parts.Button.HasArea())
        {
            var chevron = Glyph.BoldChevron.Pointing(group.IsCollapsed ? ArrowDirection.Down : ArrowDirection.Up);
            canvas.Symbol(chevron, parts.Button, Palette.GrayText);
        }

        // A rule fills what the title leaves of its line.
        var rule = parts.Title.Centered(parts.Title.Width, 1);
        var (slack, gap) = (rule.Width - look.Font.WidthOf(group.Header), GroupHeading.Margin / 2);
        var before = group.HeaderAlignment switch { DT_RIGHT => slack, DT_CENTER => slack / 2, _ => 0 };
        canvas.Fill(rule with { Width = before - gap }, RuleColor);
        canvas.Fill(rule.Inset(rule.Width - slack + before + gap, 0, gap, 0), RuleColor);
    }
}
