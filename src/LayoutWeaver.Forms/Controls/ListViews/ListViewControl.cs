using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Controls.Tips;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>A list view. Each of its parts answers the messages that concern it.</summary>
internal sealed class ListViewControl : ItemViewControl
{
    private readonly ListViewItems items;
    private readonly ListViewSettings settings;
    private readonly ListViewGroups groups;
    private readonly ListViewHeader header;
    private readonly ListViewLayout layout;
    private readonly ListViewHits hits;
    private readonly Backdrop backdrop;
    private readonly InsertionMark mark;
    private readonly ListViewPainter painter;
    private readonly Func<WindowMessage, nint?>[] parts;

    public ListViewControl(Window window)
        : base(window)
    {
        items = new ListViewItems(window);
        settings = new ListViewSettings(window, Viewport, Look, items);
        groups = new ListViewGroups(Viewport, settings, items);
        header = new ListViewHeader(window, Viewport, settings);
        backdrop = new Backdrop(window);
        var selection = new ListViewSelection(window, items);
        var contents = new ListViewContents(window, Viewport, settings, items, selection, Editor);

        var metrics = new ListViewMetrics(window, Look, settings, items);
        layout = new ListViewLayout(window, Viewport, Look, settings, items, groups, header, metrics);
        mark = new InsertionMark(window, layout);
        var columns = new ListViewColumns(window, Viewport, settings, items, header, metrics, layout);
        var geometry = new ListViewGeometry(window, Viewport, settings, items, header, metrics, layout);
        hits = new ListViewHits(window, Look, settings, groups, header, metrics, layout);
        var finder = new ListViewFinder(window, items, selection, layout);

        var itemPainter = new ItemPainter(window, Look, settings, items, selection, header, metrics, layout);
        painter = new ListViewPainter(window, Look, settings, items, header, layout, itemPainter);

        var commands = new ListViewCommands(window, settings, items, selection, layout);
        var renaming = new ListViewRenaming(window, Viewport, items, layout, Editor);
        var mouse = new ListViewMouse(window, settings, selection, layout, hits, commands, renaming, Press);
        var keyboard = new ListViewKeyboard(window, Viewport, settings, selection, layout, finder, commands, TypeAhead);
        parts =
        [
            contents.Answer, finder.Answer, geometry.Answer, columns.Answer, settings.Answer, groups.Answer,
            hits.Answer, renaming.Answer, mark.Answer, backdrop.Answer, mouse.Answer, keyboard.Answer,
        ];
    }

    public override bool IsQuickToArrange =>
        items.Stored.Count <= Viewport.FewItems || (settings.IsDetails && !groups.AreShown);

    public override WindowStyles AllowedBars => HasStyle(LVS_NOSCROLL) ? 0 : WS_VSCROLL | WS_HSCROLL;

    public override (ScrollSpan Horizontal, ScrollSpan Vertical) Arrange(Size room) => layout.Arrange(room);

    public override void OnArranged() => header.Place();

    public override void OnScrolling(Size distance)
    {
        base.OnScrolling(distance);
        Window.Tell(new ScrollNews(Header(LVN_BEGINSCROLL), distance));
    }

    public override void OnScrolled(Size distance)
    {
        header.Place();
        Window.Tell(new ScrollNews(Header(LVN_ENDSCROLL), distance));
    }

    protected override nint? Answer(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_CREATE:
                header.Create();
                break;
            case WM_SETFONT:
                header.Window?.Send(message);
                break;
            case (MessageId)LVM_SETIMAGELIST when (ListViewImages)message.Index == LVSIL_SMALL:
                header.Send(HDM_SETIMAGELIST, 0, message.L);
                break;
            case (MessageId)LVM_GETTOOLTIPS:
                return Tips.Handle;
            case (MessageId)LVM_SETTOOLTIPS:
                return Tips.Use(message.W);
            case WM_NOTIFY when message.Data<NotifyHeader>().Code == (int)TTN_GETDISPINFOW:
                if (hits.At(Coordinates.FromScreen(Window, Window.Thread.Input.Pointer)).Index is >= 0 and var item)
                {
                    Tips.AskFor(item, ref message.Data<Tool.TextRequest>());
                }

                return 0;
        }

        return parts.Select(answer => answer(message)).FirstOrDefault(result => result is not null);
    }

    protected override Rectangle? TipAreaAt(Point point) =>
        settings.Has(LVS_EX_INFOTIP) && hits.At(point).Index is >= 0 and var item ? layout.PartsOf(item)?.Bounds : null;

    protected override void Paint(DeviceContext context, Rectangle client) =>
        painter.Paint(new ItemCanvas(Window, context), backdrop, mark);
}
