using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>
/// NM_CUSTOMDRAW: before and after each step of painting, the parent may choose a font and colours, or draw instead.
/// Windows Forms builds both its item colours and its owner drawing on this.
/// </summary>
internal sealed class CustomDrawing(Window window, DeviceContext context)
{
    private bool asksAboutItems;

    /// <summary>Draws with the colours that the parent left in the notice.</summary>
    public delegate void Painter(DrawNotice notice, CustomDrawReplies reply);

    public void Whole(Action paint) => Step(0, new DrawNotice { Bounds = window.ClientRectangle }, (_, reply) =>
    {
        asksAboutItems = reply.HasFlag(CDRF_NOTIFYITEMDRAW);
        paint();
    });

    public void Item(DrawNotice notice, Painter paint) => Step(CDDS_ITEM, notice, paint, asksAboutItems);

    public void SubItem(DrawNotice notice, CustomDrawReplies replyToItem, Painter paint) =>
        Step(CDDS_ITEM | CDDS_SUBITEM, notice, paint, replyToItem.HasFlag(CDRF_NOTIFYSUBITEMDRAW));

    private void Step(CustomDrawStages scope, DrawNotice notice, Painter paint, bool isAsked = true)
    {
        var saved = context.Save();
        (notice.Header, notice.Context) = (window.Announce(NM_CUSTOMDRAW), context.Handle);
        notice.Stage = scope | CDDS_PREPAINT;
        var reply = isAsked ? (CustomDrawReplies)window.Ask(ref notice) : 0;
        if (!reply.HasFlag(CDRF_SKIPDEFAULT))
        {
            paint(notice, reply);
        }

        if (reply.HasFlag(CDRF_NOTIFYPOSTPAINT))
        {
            window.Tell(notice with { Stage = scope | CDDS_POSTPAINT });
        }

        context.Restore(saved);
    }
}
