namespace LayoutWeaver.Forms.Snapshots;

/// <summary>A golden PNG.</summary>
internal sealed class GoldenPicture(string path, Bitmap image, SnapshotTolerance tolerance) : GoldenFile(path, ".png")
{
    private readonly ArgbImage actual = ArgbImage.From(image);

    protected override byte[] Actual() => actual.ToPng();

    protected override Mismatch? Compare(byte[] golden)
    {
        if (ArgbImage.Decode(golden) is not { } expected)
        {
            return new("The golden is not an image. Is it a Git LFS pointer, or was it checked out as text?");
        }

        var comparison = new PixelComparison(expected, actual, tolerance);
        return comparison.Matches
            ? null
            : new($"The picture does not match its golden: {comparison.Describe()}.", () => comparison.Draw().ToPng());
    }
}
