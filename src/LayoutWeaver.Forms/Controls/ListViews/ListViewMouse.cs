using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>What the mouse does to a list view. Windows Forms collapses the groups itself.</summary>
internal sealed class ListViewMouse(
    Window window, ListViewSettings settings, ListViewSelection selection, ListViewLayout layout, ListViewHits hits,
    ListViewCommands commands, ListViewRenaming renaming, PressTracker tracker)
{
    private static Keys Modifiers => Control.ModifierKeys & (Keys.Shift | Keys.Control);

    public nint? Answer(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_LBUTTONDOWN or WM_LBUTTONDBLCLK when hits.GroupAt(message.Point) is { Group: { } group } hit:
                PressGroup(message, group, hit.Area);
                break;
            case WM_LBUTTONDOWN:
                PressLeft(message, hits.At(message.Point));
                break;
            case WM_RBUTTONDOWN:
                PressRight(message, hits.At(message.Point));
                break;
            case WM_LBUTTONDBLCLK when hits.At(message.Point) is var hit:
                window.Tell(News(NM_DBLCLK, hit, message));
                var activates = hit.Area != LVHT_ONITEMSTATEICON && !settings.Has(LVS_EX_ONECLICKACTIVATE);
                commands.Activate(activates ? hit.Index : -1);
                break;
            case WM_RBUTTONDBLCLK:
                window.Tell(News(NM_RDBLCLK, hits.At(message.Point), message));
                break;
            case WM_MOUSEHOVER when settings.Has(LVS_EX_TRACKSELECT):
                commands.MoveTo(hits.At(message.Point).Index, Modifiers);
                break;
            case WM_MOUSEMOVE or WM_MOUSELEAVE when settings.Has(LVS_EX_ONECLICKACTIVATE | LVS_EX_TWOCLICKACTIVATE):
                settings.Hot = message.Id == WM_MOUSEMOVE ? hits.At(message.Point).Index : -1;
                window.Invalidate();
                break;
            default:
                return null;
        }

        return 0;
    }

    private void PressGroup(WindowMessage press, ListGroup group, ListViewHitAreas area)
    {
        if (area.HasFlag(LVHT_EX_GROUP_SUBSETLINK))
        {
            var news = new LinkNews { Header = window.Announce(LVN_LINKCLICK), Index = -1, GroupId = group.Id };
            tracker.Start(press, () => window.Tell(news), _ => false);
        }
        else if (area == LVHT_EX_GROUP_HEADER && !selection.IsSingle)
        {
            commands.Select(
                layout.Grid.Sections.First(section => section.Group == group).Members ?? [],
                keepsOthers: Modifiers != 0);
        }
    }

    private void PressLeft(WindowMessage press, ListViewHits.Hit hit)
    {
        if (hit.Index < 0)
        {
            PressBackground(press, hit);
            return;
        }

        // A press on the selection leaves it whole, because it may be the start of a drag.
        var (modifiers, before) = (Modifiers, selection.StateOf(hit.Index));
        var ticks = hit.Area == LVHT_ONITEMSTATEICON && settings.HasCheckBoxes;
        var waits = before.HasFlag(LVIS_SELECTED) && !modifiers.HasFlag(Keys.Shift);
        if (!ticks && !waits)
        {
            Choose(hit.Index, modifiers);
        }

        tracker.Start(press, Click, _ => BeginDrag(LVN_BEGINDRAG, hit, press));

        void Click()
        {
            var renames = waits && modifiers == 0 && selection.Selected.Count == 1 && before.HasFlag(LVIS_FOCUSED)
                && hit is { Area: LVHT_ONITEMLABEL, Column: 0 } && window.HasStyle(LVS_EDITLABELS);
            if (!ticks && waits)
            {
                Choose(hit.Index, modifiers);
            }

            window.Tell(News(NM_CLICK, hit, press));
            if (ticks)
            {
                commands.Tick(hit.Index);
            }
            else if (modifiers == 0 && settings.Has(LVS_EX_ONECLICKACTIVATE | (waits ? LVS_EX_TWOCLICKACTIVATE : 0)))
            {
                commands.Activate(hit.Index);
            }
            else if (renames)
            {
                renaming.BeginLater(hit.Index);
            }
        }
    }

    private void Choose(int index, Keys modifiers)
    {
        if (modifiers == Keys.Control)
        {
            selection.Change(index, LVIS_FOCUSED, LVIS_FOCUSED);
            commands.Toggle(index);
        }
        else
        {
            commands.MoveTo(index, modifiers);
        }
    }

    /// <summary>Clears the selection, and on a drag selects what the pointer's rectangle touches.</summary>
    private void PressBackground(WindowMessage press, ListViewHits.Hit hit)
    {
        var keepsOthers = Modifiers != 0;
        if (!keepsOthers)
        {
            selection.Deselect();
        }

        bool? isAllowed = null;
        tracker.Start(press, () => window.Tell(News(NM_CLICK, hit, press)), point =>
        {
            isAllowed ??= !selection.IsSingle && !window.Tell(window.Announce(LVN_MARQUEEBEGIN));
            if (isAllowed.Value)
            {
                var band = Rectangle.Union(new(press.Point, new Size(1, 1)), new(point, new Size(1, 1)));
                commands.Select(layout.ItemsIn(band).FindAll(index => Touches(band, index)), keepsOthers);
            }

            return isAllowed.Value;
        });
    }

    private bool Touches(Rectangle band, int index) => layout.PartsOf(index) is { } parts
        && band.IntersectsWith(settings.SelectsFullRow ? parts.Bounds : Rectangle.Union(parts.Icon, parts.Text));

    private void PressRight(WindowMessage press, ListViewHits.Hit hit)
    {
        if (Modifiers == 0 && hit.Index < 0)
        {
            selection.Deselect();
        }
        else if (Modifiers == 0)
        {
            commands.MoveTo(hit.Index, selection.Selected.Contains(hit.Index) ? Keys.Control : 0);
        }

        tracker.Start(
            press,
            () => window.TellRightClick(News(NM_RCLICK, hit, press), press.Point),
            _ => BeginDrag(LVN_BEGINRDRAG, hit, press));
    }

    private bool BeginDrag(ListViewNotification code, ListViewHits.Hit hit, WindowMessage press)
    {
        if (hit.Index >= 0)
        {
            window.Tell(News(code, hit, press));
        }

        return false;
    }

    private ItemNews News<TNotification>(TNotification code, ListViewHits.Hit hit, WindowMessage message)
        where TNotification : unmanaged, Enum => new(window.Announce(code), hit.Index, hit.Column, At: message.Point);
}
