using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>Edits the label of an item of a list view, with the parent's leave.</summary>
internal sealed class ListViewRenaming(
    Window window, Viewport viewport, ListViewItems items, ListViewLayout layout, LabelEditor editor)
{
    public void BeginLater(int index) => editor.BeginLater(() => Begin(index));

    public nint? Answer(WindowMessage message) => (ListViewMessage)message.Id switch
    {
        LVM_EDITLABELW when message.Index >= 0 => Begin(message.Index),
        LVM_EDITLABELW or LVM_CANCELEDITLABEL => WindowMessage.Flag(editor.End(isCancelled: true)),
        LVM_GETEDITCONTROL => editor.Handle,
        _ => null,
    };

    private nint Begin(int index)
    {
        if (!window.HasStyle(LVS_EDITLABELS) || !layout.Reveal(index) || layout.PartsOf(index) is not { } parts)
        {
            return 0;
        }

        var (label, entry) = (items.FaceOf(index).Text.Value, items[index]);
        return editor.Begin(label, parts.Text, () => Tell(LVN_BEGINLABELEDITW, index, label), text =>
        {
            // Items may have been added or sorted meanwhile.
            if (Tell(LVN_ENDLABELEDITW, entry is null ? index : items.Stored.IndexOf(entry), text) && text is not null)
            {
                entry?.Rename(text);
                viewport.Invalidate();
            }
        });
    }

    private bool Tell(ListViewNotification code, int index, string? text) => Notifications.WithAddress(text, address =>
    {
        var item = new ListItemInfo { Mask = LVIF_TEXT, Index = index, Text = address, Key = items[index]?.Key ?? 0 };
        return window.Tell(new DisplayNews(window.Announce(code), item));
    });
}
