using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.Headers;

/// <summary>Clicks a heading, drags it to another place, or drags its edge.</summary>
internal sealed class HeaderMouse(Window window, HeaderItems items)
{
    private HeaderHit? pressed;
    private bool isMoving;
    private int hot = -1;
    private int startWidth;

    public Mood MoodOf(int index) =>
        !window.HasStyle(HDS_BUTTONS) ? Mood.Normal
        : pressed is { Area: HHT_ONHEADER } hit && hit.Index == index ? Mood.Pressed
        : index == hot ? Mood.Hot
        : Mood.Normal;

    public nint? Answer(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_LBUTTONDBLCLK when items.HitTest(message.Point) is { Area: HHT_ONDIVIDER } divider:
                Tell(HDN_DIVIDERDBLCLICKW, divider.Index);
                break;
            case WM_LBUTTONDOWN or WM_LBUTTONDBLCLK:
                Press(items.HitTest(message.Point), isSecond: message.Id == WM_LBUTTONDBLCLK);
                break;
            case WM_MOUSEMOVE:
                Move(message.Point);
                break;
            case WM_LBUTTONUP when pressed is { } hit:
                Release(hit, message.Point);
                break;
            case WM_RBUTTONUP:
                window.TellRightClick(window.Announce(NM_RCLICK), message.Point);
                break;
            case WM_MOUSELEAVE:
                hot = -1;
                break;
            case WM_CAPTURECHANGED:
                pressed = null;
                break;
            default:
                return null;
        }

        window.Invalidate();
        return 0;
    }

    private void Press(HeaderHit hit, bool isSecond)
    {
        if (items[hit.Index] is not { } item)
        {
            return;
        }

        startWidth = item.Width;
        var isFixed = window.HasStyle(HDS_NOSIZING) || item.Format.HasFlag(HDF_FIXEDWIDTH);
        if (hit.Area == HHT_ONDIVIDER && (isFixed || Tell(HDN_BEGINTRACKW, hit.Index, Sized(startWidth))))
        {
            return;
        }

        if (isSecond)
        {
            Tell(HDN_ITEMDBLCLICKW, hit.Index);
        }

        window.Thread.Input.SetCapture(window);
        (pressed, isMoving) = (hit, false);
    }

    private void Move(Point point)
    {
        if (pressed is not { } hit)
        {
            hot = items.HitTest(point) is { Area: HHT_ONHEADER } under ? under.Index : -1;
        }
        else if (hit.Area == HHT_ONDIVIDER && WidthAt(hit, point) != items[hit.Index]?.Width)
        {
            items.Change(hit.Index, Sized(WidthAt(hit, point)));
        }
        else if (hit.Area == HHT_ONHEADER && !isMoving && window.HasStyle(HDS_DRAGDROP))
        {
            isMoving = PressTracker.HasStrayed(hit.Point, point) && !Tell(HDN_BEGINDRAG, hit.Index);
        }
    }

    private void Release(HeaderHit hit, Point point)
    {
        pressed = null;
        if (hit.Area == HHT_ONDIVIDER)
        {
            Finish(HDN_ENDTRACKW, hit.Index, Sized(WidthAt(hit, point)));
        }
        else if (isMoving)
        {
            // A heading lands after each of the others whose middle it has passed.
            var passed = items.InOrder.Count(
                each => each.Index != hit.Index && each.Bounds.X + (each.Bounds.Width / 2) < point.X);
            Finish(HDN_ENDDRAG, hit.Index, new HeaderItemInfo { Mask = HDI_ORDER, Order = passed });
        }
        else if (window.HasStyle(HDS_BUTTONS) && items.BoundsOf(hit.Index).Contains(point))
        {
            Tell(HDN_ITEMCLICKW, hit.Index);
        }

        window.Thread.Input.SetCapture(null);
        window.Tell(window.Announce(NM_RELEASEDCAPTURE));
    }

    /// <summary>Makes the change that a drag has come to, unless the parent objects.</summary>
    private void Finish(HeaderNotification code, int index, HeaderItemInfo change)
    {
        if (!Tell(code, index, change))
        {
            items.Change(index, change);
        }
    }

    private int WidthAt(HeaderHit start, Point point) => Math.Max(0, startWidth + point.X - start.Point.X);

    private static HeaderItemInfo Sized(int width) => new() { Mask = HDI_WIDTH, Width = width };

    private bool Tell(HeaderNotification code, int index, HeaderItemInfo info = default) =>
        items.Tell(code, index, ref info);
}
