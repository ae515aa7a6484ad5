namespace LayoutWeaver.Forms.Controls.Sliders;

/// <summary>The range, position, steps and ticks of a slider.</summary>
internal sealed class SliderState
{
    private const int DefaultMaximum = 100, PagesPerRange = 5;

    private readonly List<int> ticks = [];
    private int? page;
    private int frequency = 1;

    public int Minimum { get; private set; }

    public int Maximum { get; private set; } = DefaultMaximum;

    public int Position { get => Math.Clamp(field, Minimum, Math.Max(Minimum, Maximum)); set; }

    public long Span => Math.Max(1, (long)Maximum - Minimum);

    private int Line { get; set; } = 1;

    private int Page => page ?? (int)Math.Max(1, Span / PagesPerRange);

    /// <summary>
    /// The ticks between the two ends, as distances from the minimum, and no more than could be told apart.
    /// </summary>
    public IEnumerable<long> Ticks(bool isAutomatic, int most)
    {
        var step = Math.Max(frequency, Span / Math.Max(1, most));
        return isAutomatic
            ? Enumerable.Range(1, (int)((Span - 1) / step)).Select(index => index * step)
            : ticks.Select(tick => (long)tick - Minimum);
    }

    public void Move(ScrollCommand command) => MoveTo(command switch
    {
        SB_LINEUP => (long)Position - Line,
        SB_LINEDOWN => (long)Position + Line,
        SB_PAGEUP => (long)Position - Page,
        SB_PAGEDOWN => (long)Position + Page,
        SB_TOP => Minimum,
        SB_BOTTOM => Maximum,
        _ => Position,
    });

    public void MoveTo(long position) => Position = (int)Math.Clamp(position, Minimum, Math.Max(Minimum, Maximum));

    public nint? Answer(WindowMessage message) => (TrackBarMessage)message.Id switch
    {
        TBM_GETPOS => Position,
        TBM_GETRANGEMIN => Minimum,
        TBM_GETRANGEMAX => Maximum,
        TBM_GETLINESIZE => Line,
        TBM_GETPAGESIZE => Page,
        TBM_GETTIC => message.Index >= 0 && message.Index < ticks.Count ? ticks[message.Index] : -1,
        _ => null,
    };

    public nint? Set(WindowMessage message)
    {
        switch ((TrackBarMessage)message.Id)
        {
            case TBM_SETLINESIZE:
                (var line, Line) = (Line, message.Value);
                return line;
            case TBM_SETPAGESIZE:
                (var previous, page) = (Page, message.Value);
                return previous;
            case TBM_SETTIC when message.Value >= Minimum && message.Value <= Maximum:
                ticks.Add(message.Value);
                return 1;
            case TBM_SETPOS:
                Position = message.Value;
                break;
            case TBM_SETRANGE:
                (Minimum, Maximum) = (message.Point.X, message.Point.Y);
                break;
            case TBM_SETRANGEMIN:
                Minimum = message.Value;
                break;
            case TBM_SETRANGEMAX:
                Maximum = message.Value;
                break;
            case TBM_SETTICFREQ:
                frequency = Math.Max(1, message.Index);
                break;
            case TBM_CLEARTICS:
                ticks.Clear();
                break;
            default:
                return null;
        }

        return 0;
    }
}
