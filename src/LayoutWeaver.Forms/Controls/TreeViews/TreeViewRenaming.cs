using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>Edits the label of a node of a tree view, with the parent's leave.</summary>
internal sealed class TreeViewRenaming(
    Window window, Viewport viewport, TreeItems items, TreeViewLayout layout, TreeViewOutline outline,
    LabelEditor editor)
{
    public void BeginLater(TreeItem item) => editor.BeginLater(() => Begin(item));

    public nint? Answer(WindowMessage message) => (TreeViewMessage)message.Id switch
    {
        TVM_EDITLABELW => items[message.L] is { } item ? Begin(item) : 0,
        TVM_ENDEDITLABELNOW => WindowMessage.Flag(editor.End(isCancelled: message.Index != 0)),
        TVM_GETEDITCONTROL => editor.Handle,
        _ => null,
    };

    private nint Begin(TreeItem item)
    {
        outline.Reveal(item, isSidewaysToo: true);
        if (!window.HasStyle(TVS_EDITLABELS) || layout.PartsOf(item) is not { } parts)
        {
            return 0;
        }

        var label = item.Text.Value;
        return editor.Begin(label, parts.Label, () => Tell(TVN_BEGINLABELEDITW, item, label), text =>
        {
            if (Tell(TVN_ENDLABELEDITW, item, text) && text is not null)
            {
                item.Text = new MeasuredText(text);
                viewport.Invalidate();
            }
        });
    }

    private bool Tell(TreeViewNotification code, TreeItem item, string? text) => Notifications.WithAddress(
        text, address => window.Tell(new TreeLabelNews(window.Announce(code), item.Summary with { Text = address })));
}
