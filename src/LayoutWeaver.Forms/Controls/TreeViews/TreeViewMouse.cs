using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>What the mouse does to a tree view. Windows Forms ticks the check boxes itself.</summary>
internal sealed class TreeViewMouse(
    Window window, TreeViewSettings settings, TreeItems items, TreeViewLayout layout, TreeViewOutline outline,
    TreeViewRenaming renaming, PressTracker tracker)
{
    /// <summary>The node under the pointer, in a tree that tracks it.</summary>
    public TreeItem? Hot { get; private set; }

    public nint? Answer(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_LBUTTONDOWN or WM_LBUTTONDBLCLK:
                PressLeft(message);
                break;
            case WM_RBUTTONDOWN:
                PressRight(message);
                break;
            case WM_RBUTTONDBLCLK:
                window.Tell(window.Announce(NM_RDBLCLK));
                break;
            case WM_MOUSEMOVE or WM_MOUSELEAVE when window.HasStyle(TVS_TRACKSELECT):
                Hot = message.Id == WM_MOUSEMOVE ? Target(layout.HitTest(message.Point)) : null;
                window.Invalidate();
                break;
            default:
                return null;
        }

        return 0;
    }

    private void PressLeft(WindowMessage press)
    {
        var hit = layout.HitTest(press.Point);
        var isSecond = press.Id == WM_LBUTTONDBLCLK;
        if (Target(hit) is { } item && !isSecond)
        {
            var renames = item == outline.Selected && hit.Area == TVHT_ONITEMLABEL && window.HasStyle(TVS_EDITLABELS);
            Track(press, item, TVN_BEGINDRAGW, () => Click(item, renames));
        }
        else if (!window.Tell(window.Announce(isSecond ? NM_DBLCLK : NM_CLICK))
            && items[hit.Handle] is { } toggled
            && (hit.Area == TVHT_ONITEMBUTTON || (Target(hit) is not null && hit.Area != TVHT_ONITEMSTATEICON)))
        {
            outline.Toggle(toggled);
        }
    }

    private void Click(TreeItem item, bool renames)
    {
        if (!window.Tell(window.Announce(NM_CLICK)) && outline.Select(item, TVC_BYMOUSE) && renames)
        {
            renaming.BeginLater(item);
        }
    }

    /// <summary>A right click does not select.</summary>
    private void PressRight(WindowMessage press) => Track(
        press,
        Target(layout.HitTest(press.Point)),
        TVN_BEGINRDRAGW,
        () => window.TellRightClick(window.Announce(NM_RCLICK), press.Point));

    private void Track(WindowMessage press, TreeItem? item, TreeViewNotification dragged, Action click) =>
        tracker.Start(press, click, _ =>
        {
            if (item is not null && items.Contains(item) && !window.HasStyle(TVS_DISABLEDRAGDROP))
            {
                window.Tell(new TreeNews(window.Announce(dragged), 0, default, item.Summary, press.Point));
            }

            return false;
        });

    /// <summary>The node that a click here would select.</summary>
    private TreeItem? Target(TreeHit hit) =>
        hit.Area is TVHT_ONITEMLABEL or TVHT_ONITEMICON or TVHT_ONITEMSTATEICON
        || (settings.SelectsFullRow && hit.Area is TVHT_ONITEMINDENT or TVHT_ONITEMRIGHT)
            ? items[hit.Handle]
            : null;
}
