namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>What a <see cref="Viewport"/> looks at.</summary>
internal interface IScrolledContent
{
    /// <summary>
    /// Whether it can be arranged after each change. If not, that waits until something asks where an item is, or
    /// filling a control would take quadratic time.
    /// </summary>
    bool IsQuickToArrange { get; }

    /// <summary>WS_HSCROLL and WS_VSCROLL, less what the control's styles forbid.</summary>
    WindowStyles AllowedBars { get; }

    /// <summary>Lays the items out for a client area, and says how far they reach.</summary>
    (ScrollSpan Horizontal, ScrollSpan Vertical) Arrange(Size room);

    void OnArranged();

    /// <summary>Called before the content moves, with the distance in scroll positions.</summary>
    void OnScrolling(Size distance);

    void OnScrolled(Size distance);
}
