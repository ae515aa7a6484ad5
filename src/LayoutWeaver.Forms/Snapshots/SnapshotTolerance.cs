namespace LayoutWeaver.Forms;

/// <summary>How far a picture may stray from its golden. Their sizes must always be equal.</summary>
public sealed class SnapshotTolerance
{
    /// <summary>
    /// A pixel differs when its red, green, blue or alpha is off by more than this, from 0 to 255. The default of 2
    /// allows for processors that round differently.
    /// </summary>
    public int Channel
    {
        get;
        init => field = value is >= 0 and <= 255
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Channel), value, "A channel runs from 0 to 255.");
    } = 2;

    /// <summary>The share of the pixels that may differ, from 0, the default, to 1.</summary>
    public double PixelShare
    {
        get;
        init => field = value is >= 0 and <= 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(PixelShare), value, "A share runs from 0 to 1: 0.01 is 1%.");
    }
}
