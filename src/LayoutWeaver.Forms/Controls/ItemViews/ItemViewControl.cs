using LayoutWeaver.Forms.Themes;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>What a list view and a tree view share: items that scroll, take the focus, and can be renamed.</summary>
internal abstract class ItemViewControl : NativeControl, IScrolledContent
{
    private const int LatestVersion = 6;

    protected ItemViewControl(Window window)
        : base(window)
    {
        Viewport = new Viewport(window, this);
        Look = new Look(window);
        Editor = new LabelEditor(window);
        Press = new PressTracker(window);
        TypeAhead = new TypeAhead(window);
        Tips = new ItemTips(window);
    }

    public override Mood? FieldMood => Mood.Normal;

    public LabelEditor Editor { get; }

    public abstract bool IsQuickToArrange { get; }

    public abstract WindowStyles AllowedBars { get; }

    protected Viewport Viewport { get; }

    protected Look Look { get; }

    protected PressTracker Press { get; }

    protected TypeAhead TypeAhead { get; }

    protected ItemTips Tips { get; }

    protected override DialogCodes WantedKeys => DLGC_WANTARROWS | DLGC_WANTCHARS;

    /// <summary>Takes a name from SetWindowTheme, such as <c>Explorer</c> or <c>DarkMode_Explorer</c>.</summary>
    public void UseTheme(string name)
    {
        Look.IsExplorer = name.EndsWith("Explorer", StringComparison.OrdinalIgnoreCase);
        Window.Invalidate();
    }

    public abstract (ScrollSpan Horizontal, ScrollSpan Vertical) Arrange(Size room);

    public virtual void OnArranged()
    {
    }

    public virtual void OnScrolling(Size distance) => Editor.End(isCancelled: false);

    public virtual void OnScrolled(Size distance)
    {
    }

    public sealed override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case WM_WINDOWPOSCHANGED or WM_STYLECHANGED:
                Viewport.Invalidate();
                break;
            case WM_PAINT or WM_NCPAINT or WM_PRINT or WM_PRINTCLIENT:
                Viewport.Settle();
                break;
            case WM_SETFOCUS or WM_KILLFOCUS:
                Window.Tell(Window.Announce(message.Id == WM_SETFOCUS ? NM_SETFOCUS : NM_KILLFOCUS));
                break;
            case WM_LBUTTONDOWN or WM_RBUTTONDOWN or WM_LBUTTONDBLCLK or WM_RBUTTONDBLCLK:
                TypeAhead.Reset();
                Editor.End(isCancelled: false);
                Window.Thread.Input.SetFocus(Window);
                break;
            case WM_MOUSEMOVE:
                Tips.Hover(TipAreaAt(message.Point));
                break;
            case WM_CAPTURECHANGED:
                Press.Stop();
                break;
            case WM_DESTROY:
                Press.Stop();
                Tips.Destroy();
                break;
            case (MessageId)CCM_GETVERSION or (MessageId)CCM_SETVERSION:
                return LatestVersion;
        }

        return Answer(message) ?? Viewport.Answer(message) ?? Editor.Answer(message) ?? TypeAhead.Answer(message)
            ?? new AnsiItems(message, Process).Answer() ?? base.Process(message);
    }

    /// <summary>Handles a message of the control's own, or returns null.</summary>
    protected abstract nint? Answer(WindowMessage message);

    /// <summary>The bounds of the item at a point, if items have tips.</summary>
    protected abstract Rectangle? TipAreaAt(Point point);

    protected override void OnFontChanged()
    {
        Look.Font = Font;
        Viewport.Invalidate();
    }
}
