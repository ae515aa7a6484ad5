using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>A tree view. Each of its parts answers the messages that concern it.</summary>
internal sealed class TreeViewControl : ItemViewControl
{
    private readonly TreeViewSettings settings;
    private readonly TreeItems items;
    private readonly TreeViewLayout layout;
    private readonly TreeViewOutline outline;
    private readonly TreeViewRenaming renaming;
    private readonly TreeViewMouse mouse;
    private readonly TreeViewKeyboard keyboard;

    public TreeViewControl(Window window)
        : base(window)
    {
        settings = new TreeViewSettings(window, Viewport, Look);
        items = new TreeItems(window, Viewport);
        layout = new TreeViewLayout(window, Viewport, Look, settings, items);
        outline = new TreeViewOutline(window, Viewport, items, layout, Editor);
        renaming = new TreeViewRenaming(window, Viewport, items, layout, outline, Editor);
        mouse = new TreeViewMouse(window, settings, items, layout, outline, renaming, Press);
        keyboard = new TreeViewKeyboard(window, Viewport, layout, outline, TypeAhead);
    }

    public override bool IsQuickToArrange => items.Count <= Viewport.FewItems;

    public override WindowStyles AllowedBars =>
        HasStyle(TVS_NOSCROLL) ? 0 : HasStyle(TVS_NOHSCROLL) ? WS_VSCROLL : WS_VSCROLL | WS_HSCROLL;

    public override (ScrollSpan Horizontal, ScrollSpan Vertical) Arrange(Size room) => layout.Arrange(room);

    public override void OnArranged() => layout.Rescroll();

    public override void OnScrolled(Size distance) => layout.RememberTop();

    protected override nint? Answer(WindowMessage message) => (TreeViewMessage)message.Id switch
    {
        TVM_GETTOOLTIPS => Tips.Handle,
        TVM_SETTOOLTIPS => Tips.Use(message.W),
        _ => items.Answer(message) ?? outline.Answer(message) ?? layout.Answer(message) ?? settings.Answer(message)
            ?? renaming.Answer(message) ?? mouse.Answer(message) ?? keyboard.Answer(message),
    };

    // Windows Forms gives the tip its text itself.
    protected override Rectangle? TipAreaAt(Point point) =>
        HasStyle(TVS_INFOTIP) && layout.HitTest(point) is { Area: TVHT_ONITEMLABEL or TVHT_ONITEMICON } hit
        && items[hit.Handle] is { } item && layout.PartsOf(item) is { } parts
            ? Rectangle.Union(parts.Icon, parts.Label)
            : null;

    protected override void Paint(DeviceContext context, Rectangle client) =>
        new TreeViewPainter(Window, new ItemCanvas(Window, context), Look, settings, outline)
            .Paint(layout, mouse.Hot);
}
