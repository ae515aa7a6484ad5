namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>How content scrolls in one direction, in pixels, of which a long list has more than an int.</summary>
/// <param name="Length">How far the content reaches.</param>
/// <param name="Room">How much of it shows.</param>
/// <param name="Unit">The distance between two positions of the scroll bar: one pixel, or a whole row.</param>
/// <param name="Line">How far an arrow of the scroll bar moves it.</param>
internal readonly record struct ScrollSpan(long Length, int Room, int Unit, int Line)
{
    /// <summary>Far outside any window, yet safe to add to.</summary>
    private const int Far = 1 << 30;

    public int Positions => (int)Math.Min(int.MaxValue, (Length + Unit - 1) / Unit);

    public int Page => Math.Max(1, Room / Unit);

    public int LastPosition => Math.Max(0, Positions - Page);

    public static int Narrow(long distance) => (int)Math.Clamp(distance, -Far, Far);

    /// <summary>The offset nearest to the given one at which the content can stand.</summary>
    public long Limit(long offset) => Math.Clamp(offset / Unit, 0, LastPosition) * Unit;

    /// <summary>The least change of an offset that shows a stretch, or its start if it does not fit.</summary>
    public long Showing(long offset, long start, long length) =>
        Math.Min(start, Math.Max(offset, start + length - Room + Unit - 1));
}
