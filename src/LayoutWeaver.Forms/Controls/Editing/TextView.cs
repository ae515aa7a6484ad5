using LayoutWeaver.Drawing.Gdi;

namespace LayoutWeaver.Forms.Controls.Editing;

/// <summary>The lines that an edit control's text breaks into, and where each character falls.</summary>
internal abstract class TextView
{
    /// <summary>At least one.</summary>
    public abstract int LineCount { get; }

    public abstract int Width { get; }

    public int Height => TopOf(LineCount);

    /// <summary>The pixels in one unit of the vertical scroll bar.</summary>
    public abstract int ScrollUnit { get; }

    public abstract int StartOf(int line);

    /// <summary>The index past a line's last character, not counting its break.</summary>
    public abstract int EndOf(int line);

    /// <summary>The top of a line or, for the one after the last, the bottom of the text.</summary>
    public abstract int TopOf(int line);

    public int LineOf(int index) => LastLine(line => StartOf(line) <= index);

    public int LineAt(int y) => LastLine(line => TopOf(line) <= y);

    /// <summary>The last place on a line for the caret. The end of a wrapped line is the start of the next.</summary>
    public int LastStopOf(int line) =>
        line + 1 < LineCount ? Math.Min(EndOf(line), StartOf(line + 1) - 1) : EndOf(line);

    public Point PositionOf(int index) => new(LeftOf(LineOf(index), index), TopOf(LineOf(index)));

    /// <summary>The boundary between characters that is nearest to a point.</summary>
    public int IndexAt(Point point) => IndexAt(LineAt(point.Y), point.X);

    public abstract int IndexAt(int line, int x);

    /// <summary>Draws the text, with its own corner at a point and a range shown as selected.</summary>
    public abstract void Draw(DeviceContext context, Point corner, Color color, int selectionStart, int selectionEnd);

    protected abstract int LeftOf(int line, int index);

    private int LastLine(Func<int, bool> isEarlyEnough)
    {
        var (low, high) = (0, LineCount - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = isEarlyEnough(middle) ? (middle, high) : (low, middle - 1);
        }

        return low;
    }
}
