using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>What the keyboard does to a tree view. Windows Forms ticks the check boxes itself.</summary>
internal sealed class TreeViewKeyboard(
    Window window, Viewport viewport, TreeViewLayout layout, TreeViewOutline outline, TypeAhead typeAhead)
{
    public nint? Answer(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_SETFOCUS when outline.Selected is null && layout.OnScreen.FirstOrDefault() is { } first:
                outline.Select(first, TVC_UNKNOWN);
                return null;
            case WM_KEYDOWN:
                window.TellKey(TVN_KEYDOWN, (Keys)message.W);
                Press((Keys)message.W);
                return 0;
            case WM_CHAR when (char)message.W is not ('+' or '-' or '*') || typeAhead.IsTyping:
                Search((char)message.W);
                return 0;
            default:
                return null;
        }
    }

    private void Press(Keys key)
    {
        if (Control.ModifierKeys.HasFlag(Keys.Control))
        {
            Scroll(key);
            return;
        }

        switch (key, outline.Selected)
        {
            case (Keys.Enter, _):
                window.Tell(window.Announce(NM_RETURN));
                break;
            case (Keys.Add, { } item):
                outline.SetExpanded(item, isExpanded: true);
                break;
            case (Keys.Subtract, { } item):
                outline.SetExpanded(item, isExpanded: false);
                break;
            case (Keys.Multiply, { } item):
                for (var next = item; next is not null && item.Contains(next); next = next.Below)
                {
                    outline.SetExpanded(next, isExpanded: true);
                }

                break;
            case (Keys.Left, { IsExpanded: true, HasButton: true }) or (Keys.Right, { IsExpanded: false }):
                outline.Toggle(outline.Selected);
                break;
            default:
                if (Destination(key, outline.Selected) is { } destination)
                {
                    typeAhead.Reset();
                    outline.Select(destination, TVC_BYKEYBOARD);
                }

                break;
        }
    }

    private TreeItem? Destination(Keys key, TreeItem? from)
    {
        var (rows, page) = (layout.Rows, Math.Max(1, layout.PageSize - 1));
        int? row = key switch
        {
            Keys.Up => from?.Row - 1 ?? 0,
            Keys.Down => from?.Row + 1 ?? 0,
            Keys.PageUp => from?.Row - page ?? 0,
            Keys.PageDown => from?.Row + page ?? 0,
            Keys.Home => 0,
            Keys.End => rows.Count,
            Keys.Left or Keys.Back => from?.Ancestors.FirstOrDefault()?.Row,
            Keys.Right => from?.FirstChild?.Row,
            _ => null,
        };
        return row is null || rows.Count == 0 ? null : rows[Math.Clamp(row.Value, 0, rows.Count - 1)];
    }

    /// <summary>With Ctrl, the keys scroll and leave the selection where it is.</summary>
    private void Scroll(Keys key) => viewport.ScrollLines(
        key switch { Keys.Left => -1, Keys.Right => 1, _ => 0 },
        key switch
        {
            Keys.Up => -1,
            Keys.Down => 1,
            Keys.PageUp => -layout.PageSize,
            Keys.PageDown => layout.PageSize,
            Keys.Home => -layout.Rows.Count,
            Keys.End => layout.Rows.Count,
            _ => 0,
        });

    private void Search(char character)
    {
        if (typeAhead.Add(character) is not var (prefix, movesOn))
        {
            return;
        }

        var rows = layout.Rows;
        var start = outline.Selected is { } selected ? selected.Row + (movesOn ? 1 : 0) : 0;
        var found = rows.Skip(start).Concat(rows.Take(start))
            .FirstOrDefault(item => item.Text.Value.StartsWith(prefix, StringComparison.CurrentCultureIgnoreCase));
        outline.Select(found ?? outline.Selected, TVC_BYKEYBOARD);
    }
}
