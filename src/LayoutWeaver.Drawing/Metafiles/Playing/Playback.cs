using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Pens;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.Metafiles.Playing;

/// <summary>
/// One drawing of a metafile, and of those within it: where it goes, what it may cost, and what could not be drawn.
/// </summary>
internal sealed class Playback(GpGraphics graphics, GpImageAttributes? attributes, int fileSize)
{
    public const int MostSavedStates = 1 << 16;

    private const int MostNesting = 8;
    private const int MostClipSteps = 1 << 10;
    private const int MostReported = 8;

    /// <summary>In the target's pixels. GDI too refuses coordinates far beyond its device.</summary>
    private const int LongestStroke = 1 << 22;

    // What other work costs, in the bytes of records that take as long.
    private const int PixelsPerByte = 4;
    private const int BytesPerNestedRecord = 1 << 8;
    private const int BytesPerStrokedPixel = 4;
    private const int BytesPerFailure = 1 << 11;

    private readonly SortedSet<string> unbuilt = new(StringComparer.Ordinal);

    // Objects and nested files can be used over and over, so a small file could otherwise ask for endless work.
    private long bytesLeft = (1L << 27) + (16L * fileSize);
    private int nesting;
    private bool isDamaged;

    public GpGraphics Graphics => graphics;

    public GpImageAttributes? Attributes => attributes;

    public uint Recolor(uint color, ColorAdjustType type)
    {
        attributes?.For(type)?.Apply(new Span<uint>(ref color));
        return color;
    }

    /// <summary>Accounts for reading a record or an object.</summary>
    public void Spend(int bytes)
    {
        bytesLeft -= bytes;
        Require.That(bytesLeft >= 0, Status.OutOfMemory);
    }

    /// <summary>
    /// A record of a nested file costs more, as the size of the whole file does not limit their number.
    /// </summary>
    public void Spend(MetafileRecord record) => Spend(record.Data.Length + (nesting > 1 ? BytesPerNestedRecord : 0));

    /// <summary>Accounts for decoding a bitmap, which a few bytes can describe.</summary>
    public GpBitmap Spend(GpBitmap decoded)
    {
        Spend(decoded.Size.Width * decoded.Size.Height / PixelsPerByte);
        return decoded;
    }

    /// <summary>A pen can cost as much as its path is long, however little of that shows.</summary>
    public void Stroke(GpPen pen, GpPath path)
    {
        var bounds = graphics.WorldToDevice.MapBounds(path.Bounds);
        var extent = bounds.Width + bounds.Height;
        Require.That(extent <= LongestStroke);
        Spend((int)Math.Max(0, extent - Area.LargestExactSide) * BytesPerStrokedPixel);
        graphics.Stroke(pen, path);
    }

    public void Nest(Action play)
    {
        Require.That(nesting < MostNesting, Status.OutOfMemory);
        nesting++;
        try
        {
            play();
        }
        finally
        {
            nesting--;
        }
    }

    /// <summary>Combines clips, whose cost grows with every step that they have been built in.</summary>
    public static Area Combine(Area clip, Area other, CombineMode mode)
    {
        var combined = clip.Combine(other, mode);
        var steps = 0;
        for (var area = combined; area is Area.Combination step; area = step.Left)
        {
            Require.That(++steps <= MostClipSteps, Status.OutOfMemory);
        }

        return combined;
    }

    /// <summary>Notes something that the picture will lack.</summary>
    public void Report(string feature) => _ = unbuilt.Count < MostReported && unbuilt.Add(feature);

    /// <summary>Notes a record that failed. One that was malformed fails the drawing, once the rest is done.</summary>
    public void Forgive(Status failure)
    {
        isDamaged |= failure == Status.GenericError;
        Spend(BytesPerFailure);
    }

    public void ThrowIfIncomplete()
    {
        Require.That(!isDamaged, Status.GenericError);
        if (unbuilt.Count > 0)
        {
            throw new NotSupportedException(
                $"The metafile was drawn without what LayoutWeaver.Drawing cannot play: {string.Join(", ", unbuilt)}.");
        }
    }

    /// <summary>
    /// The state that a metafile starts from, in which its pixels <paramref name="from"/> fill a parallelogram of the
    /// present world and nothing else can be drawn on. Null if that has no area.
    /// </summary>
    public GraphicsState? Stage(RectangleF from, ReadOnlySpan<PointF> to)
    {
        Require.That(to.Length != 4, Status.NotImplemented);
        Require.That(to.Length == 3);
        var toDevice = from.Width == 0 || from.Height == 0
            ? default
            : Transforms.Mapping(from, to) * graphics.WorldToDevice;
        return !toDevice.IsInvertible() ? null : graphics.State with
        {
            World = Matrix3x2.Identity,
            PageUnit = Unit.Pixel,
            PageScale = 1,
            ContainerToDevice = toDevice,
            Clip = Area.Infinite,
            ContainerClip = graphics.State.WholeClip.Combine(
                Area.Of(from.Normalized()).Transformed(toDevice), CombineMode.Intersect),
        };
    }
}
