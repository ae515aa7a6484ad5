using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using static LayoutWeaver.Drawing.Interop.RasterOperation;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>BitBlt and PatBlt: combines the pixels of a target, a source and a brush by a raster operation.</summary>
internal static class Blitter
{
    public static void Blit(
        this DeviceContext target, Rectangle area, DeviceContext? source, Point from, RasterOperation operation)
    {
        var truthTable = TruthTable(operation);
        source = ReadsSource(truthTable) ? source : null;
        if (target.Surface is not null || source?.Surface is not null)
        {
            BlitToSurface(target, area, source, from, operation);
            return;
        }

        var shift = source?.Origin.Plus(from).Minus(target.Origin.Plus(area.Location)) ?? default;
        var pixels = area.Moved(target.Origin);
        if (source is not null)
        {
            pixels.Intersect(new Rectangle(Point.Empty.Minus(shift), source.State.Bitmap.Size));
        }

        if (source is { IsScreen: true } && pixels.HasArea())
        {
            throw new NotSupportedException(
                "BitBlt cannot copy from the screen, because there is none. "
                + "For a picture of a form, use Headless.Render or DrawToBitmap.");
        }

        source?.State.Bitmap.Load();
        target.State.Bitmap.Load();

        // The two may overlap, when a bitmap is scrolled within itself.
        using var snapshot = source?.State.Bitmap == target.State.Bitmap
            ? new GdiBitmap(target.State.Bitmap.Pixels.Copy()) { HasAlpha = target.State.Bitmap.HasAlpha }
            : null;
        using var drawable = new GdiRegion(target.CopyDrawableRegion());
        var bitmap = snapshot ?? source?.State.Bitmap;
        foreach (var part in drawable.Rectangles.Select(part => Rectangle.Intersect(part, pixels)))
        {
            Combine(target.State, part, bitmap, shift, truthTable);
        }

        target.State.Bitmap.Store();
    }

    public static byte TruthTable(RasterOperation operation) => (byte)((int)operation >> 16);

    /// <summary>Whether any two rows of the table that differ only in the source bit have different results.</summary>
    public static bool ReadsSource(byte truthTable) => (((truthTable >> 2) ^ truthTable) & 0b0011_0011) != 0;

    private static bool ReadsTarget(byte truthTable) => (((truthTable >> 1) ^ truthTable) & 0b0101_0101) != 0;

    private static void BlitToSurface(
        DeviceContext target, Rectangle area, DeviceContext? source, Point from, RasterOperation operation)
    {
        if (source?.Surface is not null || ReadsTarget(TruthTable(operation)))
        {
            throw new NotSupportedException("The pixels of a printer or of a metafile cannot be read.");
        }

        if (area.HasArea())
        {
            using var patch = DeviceContext.Owning(area.Size);
            (patch.State.TextColor, patch.State.BackColor) = (target.State.TextColor, target.State.BackColor);
            patch.Select(target.State.Tools.Brush);
            patch.Blit(area with { Location = default }, source, from, operation);
            Argb.MakeOpaque(patch.State.Bitmap.Pixels.Words());
            target.Picture(patch.State.Bitmap.Pixels, area);
        }
    }

    private static void Combine(ContextState target, Rectangle part, GdiBitmap? source, Point shift, byte truthTable)
    {
        var isStencil = source is { IsMonochrome: true } && !target.Bitmap.IsMonochrome;
        var brush = target.Tools.Brush;
        var (ink, paper) = ((uint)target.TextColor.ToArgb(), (uint)target.BackColor.ToArgb());
        for (var y = part.Top; y < part.Bottom; y++)
        {
            var row = target.Bitmap.Row(y).Slice(part.X, part.Width);
            var sourceRow = source is null ? row : source.Row(y + shift.Y).Slice(part.X + shift.X, part.Width);
            if (truthTable == TruthTable(SRCCOPY) && !isStencil)
            {
                sourceRow.CopyTo(row);
                if (target.Bitmap.HasAlpha && source is { HasAlpha: false })
                {
                    Argb.MakeOpaque(row);
                }

                continue;
            }

            for (var x = 0; x < row.Length; x++)
            {
                var color = !isStencil ? sourceRow[x] : sourceRow[x] == Argb.Opaque ? ink : paper;
                row[x] = Argb.Opaque | Apply(truthTable, brush.ColorAt(part.X + x, y, target), color, row[x]);
            }
        }
    }

    /// <summary>Bit n of the table is the result where the pattern, source and target bits spell n.</summary>
    public static uint Apply(byte truthTable, uint pattern, uint source, uint target)
    {
        var result = 0u;
        for (var row = 0; row < 8; row++)
        {
            if ((truthTable & (1 << row)) != 0)
            {
                result |= ((row & 4) != 0 ? pattern : ~pattern)
                    & ((row & 2) != 0 ? source : ~source)
                    & ((row & 1) != 0 ? target : ~target);
            }
        }

        return result;
    }
}
