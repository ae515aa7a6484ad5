using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>What the keyboard does to a list view.</summary>
internal sealed class ListViewKeyboard(
    Window window, Viewport viewport, ListViewSettings settings, ListViewSelection selection, ListViewLayout layout,
    ListViewFinder finder, ListViewCommands commands, TypeAhead typeAhead)
{
    public nint? Answer(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_KEYDOWN:
                window.TellKey(LVN_KEYDOWN, (Keys)message.W);
                Press((Keys)message.W, Control.ModifierKeys);
                return 0;
            case WM_CHAR when typeAhead.Add((char)message.W) is var (prefix, movesOn):
                var after = selection.Focused - (movesOn ? 0 : 1);
                var query = new FindInfo { Flags = LVFI_STRING | LVFI_PARTIAL | LVFI_WRAP };
                var found = Notifications.WithAddress(prefix, text => finder.Find(after, query with { Text = text }));
                commands.MoveTo(found, Keys.None);
                return 0;
            default:
                return null;
        }
    }

    private void Press(Keys key, Keys modifiers)
    {
        var focused = selection.Focused;
        switch (key)
        {
            case Keys.Enter:
                window.Tell(window.Announce(NM_RETURN));
                commands.Activate(selection.Selected.Contains(focused) ? focused : -1);
                break;
            case Keys.Space when !typeAhead.IsTyping && focused >= 0:
                if (modifiers == Keys.Control)
                {
                    commands.Toggle(focused);
                }
                else if (!selection.Selected.Contains(focused))
                {
                    commands.MoveTo(focused, modifiers);
                }

                commands.Tick(focused);
                break;
            case Keys.Left or Keys.Right when settings.IsDetails:
                viewport.ScrollLines(key == Keys.Left ? -1 : 1, 0);
                break;
            case >= Keys.PageUp and <= Keys.Down:
                typeAhead.Reset();
                commands.MoveTo(Destination(key, focused), modifiers);
                break;
        }
    }

    private int Destination(Keys key, int from)
    {
        var grid = layout.Grid;
        if (key == Keys.End)
        {
            return grid.ItemAt(grid.LineCount - 1, grid.Across);
        }

        if (key == Keys.Home || grid.PlaceOf(from) is not { } place)
        {
            return grid.ItemAt(0, 0);
        }

        return key is Keys.PageUp or Keys.PageDown
            ? grid.ItemAt(Math.Clamp(LineAfterPage(key, place.Line), 0, grid.LineCount - 1), place.Slot)
            : finder.Beside(from, key);
    }

    /// <summary>The first press goes to the edge of the page, and the next turns it.</summary>
    private int LineAfterPage(Keys key, int line)
    {
        var (grid, area) = (layout.Grid, layout.Area);
        var whole = layout.ItemsIn(area)
            .Where(index => layout.CellOf(index) is { } cell && (grid.IsSideways
                ? cell.Left >= area.Left && cell.Right <= area.Right
                : cell.Top >= area.Top && cell.Bottom <= area.Bottom))
            .Select(index => grid.PlaceOf(index)?.Line ?? line)
            .DefaultIfEmpty(line)
            .ToList();
        var (edge, step) = key == Keys.PageUp ? (whole.Min(), -1) : (whole.Max(), 1);
        return line != edge && whole.Contains(line) ? edge : line + (step * Math.Max(1, layout.LinesPerPage - 1));
    }
}
