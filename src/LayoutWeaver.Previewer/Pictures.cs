using LayoutWeaver.Forms;
using LayoutWeaver.Forms.Snapshots;

namespace LayoutWeaver.Previewer;

/// <summary>Compares PNG files as <see cref="Snapshot"/> does.</summary>
public static class Pictures
{
    /// <summary>Says how two differ, in words and as a picture. Returns nulls if they match.</summary>
    public static (string? Description, byte[]? Png) Compare(byte[] before, byte[] after)
    {
        if (ArgbImage.Decode(before) is not { } baseline)
        {
            return ("the baseline's file is not an image. Is it a Git LFS pointer, or checked out as text?", null);
        }

        var comparison = new PixelComparison(baseline, ArgbImage.Decode(after)!, new SnapshotTolerance());
        return comparison.Matches ? default : (comparison.Describe(), comparison.Draw().ToPng());
    }
}
