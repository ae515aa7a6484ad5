using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Rendering;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

internal sealed partial class GdiDevice
{
    // To paint through a mask, programs invert an area with a colour, blacken the mask, and invert the area again.
    // Neither inversion is drawn, and between them black stands for the colour.
    private (RectangleF Area, uint Color)? inverted;

    /// <summary>A copy with every colour changed.</summary>
    public static GpBitmap Recolor(GpBitmap bitmap, Func<uint, uint> change) => GpBitmap.FromSurface(
        new ColorAdjustment { Custom = change }.Apply(bitmap.Pixels, bitmap.Bounds), PixelFormat.Argb32);

    /// <summary>Combines part of a bitmap, if there is one, with the brush and a rectangle of the target.</summary>
    public void Blit(RectangleF to, Mixing mixing, Func<GpBitmap>? source = null, RectangleF from = default)
    {
        var color = State.ColorOf(State.Brush.Color);
        if (source is not null && mixing.ReadsSource)
        {
            using var bitmap = playback.Spend(source());
            using var mixed = mixing == Mixing.SourceCopy
                ? null
                : Recolor(bitmap, pixel => Unmask(mixing, mixing.Resolve(color, pixel)));
            DrawBitmap(mixed ?? bitmap, from, to.Corners());
        }
        else if (mixing.ReadsSource)
        {
            playback.Report("a copy from one part of the picture to another");
        }
        else if (!mixing.Inverts(color))
        {
            Fill(new GpPath().AddRectangle(to.Normalized()), State.Brush, mixing);
        }
        else if (inverted == (to, color))
        {
            inverted = null;
        }
        else
        {
            Finish();
            inverted = (to, color);
        }
    }

    /// <summary>SetDIBitsToDevice, which copies pixel for pixel, and may be given just a band of the rows.</summary>
    public void SetBits(PointF corner, StoredDib dib, RectangleF part, int firstRow, int rows)
    {
        dib.Limit(rows);
        var size = new SizeF(part.Size.ToVector2() / State.LogicalToPixels.Scales());
        var to = new RectangleF(corner, new(size.Width, size.Height * Math.Sign(State.PageScale.Y)));
        Blit(to, Mixing.SourceCopy, () => dib.Decode(State), dib.FromTop(part with { Y = part.Y - firstRow }));
    }

    public void DrawBitmap(GpBitmap bitmap, RectangleF from, ReadOnlySpan<PointF> to) =>
        Begin().DrawImage(bitmap, from, to, playback.Attributes);

    /// <summary>Reports an inversion that was never undone.</summary>
    public void Finish()
    {
        if (inverted is not null)
        {
            playback.Report("a raster operation that inverts");
        }
    }

    private uint Unmask(Mixing mixing, uint color) =>
        color == Argb.Opaque && mixing != Mixing.PatternCopy ? inverted?.Color ?? color : color;
}
