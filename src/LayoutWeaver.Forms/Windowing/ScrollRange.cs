namespace LayoutWeaver.Forms.Windowing;

/// <summary>The state of one scroll bar.</summary>
internal sealed class ScrollRange
{
    public int Minimum { get; private set; }

    public int Maximum { get; private set; }

    public int Page { get; private set; }

    public int Position { get; private set; }

    /// <summary>Where the thumb has been dragged to, while it is held.</summary>
    public int? Dragged { get; set; }

    public int TrackPosition => Dragged ?? Position;

    public ScrollArrows DisabledArrows { get; set; }

    /// <summary>Whether there is more than one page to show.</summary>
    public bool CanScroll => LastPosition > Minimum;

    public int LastPosition => Maximum - Math.Max(Page - 1, 0);

    public void Set(int minimum, int maximum, int page, int position)
    {
        (Minimum, Maximum) = (minimum, Math.Max(minimum, maximum));
        Page = (int)Math.Clamp(page, 0, (long)Maximum - Minimum + 1);
        Position = Math.Clamp(position, Minimum, LastPosition);
    }

    /// <summary>Takes the fields that the mask names.</summary>
    public void Set(ScrollInfo info) => Set(
        info.Mask.HasFlag(SIF_RANGE) ? info.Minimum : Minimum,
        info.Mask.HasFlag(SIF_RANGE) ? info.Maximum : Maximum,
        info.Mask.HasFlag(SIF_PAGE) ? info.Page : Page,
        info.Mask.HasFlag(SIF_POS) ? info.Position : Position);

    /// <summary>Fills in the fields that the mask names, and no others: an old caller's structure is shorter.</summary>
    public void Describe(ref ScrollInfo info)
    {
        if (info.Mask.HasFlag(SIF_RANGE))
        {
            (info.Minimum, info.Maximum) = (Minimum, Maximum);
        }

        info.Page = info.Mask.HasFlag(SIF_PAGE) ? Page : info.Page;
        info.Position = info.Mask.HasFlag(SIF_POS) ? Position : info.Position;
        if (info.Mask.HasFlag(SIF_TRACKPOS))
        {
            info.Track = TrackPosition;
        }
    }

    /// <summary>The position that a WM_HSCROLL or WM_VSCROLL asks for, given the size of a line.</summary>
    public int PositionAfter(WindowMessage request, int line = 1)
    {
        var wanted = (ScrollCommand)(ushort)request.W switch
        {
            SB_LINEUP => (long)Position - line,
            SB_LINEDOWN => (long)Position + line,
            SB_PAGEUP => (long)Position - Math.Max(line, Page),
            SB_PAGEDOWN => (long)Position + Math.Max(line, Page),
            SB_THUMBPOSITION or SB_THUMBTRACK => Dragged ?? (ushort)(request.W >> 16),
            SB_TOP => Minimum,
            SB_BOTTOM => LastPosition,
            _ => Position,
        };
        return (int)Math.Clamp(wanted, Minimum, LastPosition);
    }
}
