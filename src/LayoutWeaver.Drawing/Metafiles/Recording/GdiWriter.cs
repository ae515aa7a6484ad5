using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Classic;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Pens;
using LayoutWeaver.Drawing.Rendering;
using static LayoutWeaver.Drawing.Interop.PenStyle;
using static LayoutWeaver.Drawing.Metafiles.Records.EmfRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Recording;

/// <summary>
/// Writes operations as the records of GDI, for readers that do not know EMF+. What GDI has no brush for becomes a
/// bitmap, and what it has no pen for becomes an outline.
/// </summary>
internal sealed partial class GdiWriter
{
    /// <summary>GDI's coordinates are integers, so they count sixteenths of a pixel.</summary>
    private const float Fineness = 16;
    private const float MostBrushPixels = 1 << 18;
    private const int MostDashes = 16;

    /// <summary>The BLENDFUNCTION for pixels that have their own alpha, and are not faded further.</summary>
    private const int PerPixelAlpha = 0x01FF_0000;

    private static readonly EmfHeader.Edges UnknownBounds = new(0, 0, -1, -1);

    private readonly EmfWriter emf;
    private (Area Clip, Area ContainerClip) clip = (Area.Infinite, Area.Infinite);

    public GdiWriter(EmfWriter emf)
    {
        this.emf = emf;
        emf.Add(EMR_SETBKMODE, (int)BackgroundMode.TRANSPARENT);
        SetTransform(Matrix3x2.CreateScale(1 / Fineness));
    }

    public void Follow(GraphicsState state)
    {
        if (clip != (state.Clip, state.ContainerClip))
        {
            clip = (state.Clip, state.ContainerClip);
            emf.Add(EMR_EXTSELECTCLIPRGN, 0, (int)RegionMode.RGN_COPY);
            if (state.WholeClip != Area.Infinite)
            {
                Clip(state.WholeClip.Outline());
            }
        }
    }

    /// <summary>
    /// Of a brush that becomes a bitmap, only what lies in the <paramref name="visible"/> pixels is kept.
    /// </summary>
    public void Fill(GpBrush brush, GpPath path, Matrix3x2 toDevice, Rectangle visible)
    {
        path = path.Transformed(toDevice);
        if (brush is GpSolidBrush { Color: >= Argb.Opaque and var color })
        {
            emf.Add(EMR_CREATEBRUSHINDIRECT, EmfWriter.ObjectIndex, (int)BrushStyle.BS_SOLID, ColorRef(color), 0);
            Use(path, EMR_FILLPATH, StockObject.NULL_BRUSH);
        }
        else if (Rectangle.Intersect(path.Bounds.RoundedOut(), visible) is var area && area.HasArea()
            && brush is not GpSolidBrush { Color: <= ~Argb.Opaque })
        {
            using var bitmap = Sample(brush, toDevice, area);
            emf.Add(EMR_SAVEDC);
            Clip(path);
            Place(bitmap, Transforms.Mapping(bitmap.Bounds, area));
            emf.Add(EMR_RESTOREDC, -1);
        }
    }

    public void Stroke(GpPen pen, GpPath path, Matrix3x2 toDevice, Rectangle visible)
    {
        var scales = toDevice.Scales();
        var (width, isEven) = (Math.Abs(pen.Width) * scales.X, Math.Abs(scales.X - scales.Y) < scales.X / 100);
        var hasPen = isEven && pen.IsPlain(path) && pen is { Dashes.Length: <= MostDashes, DashOffset: 0 };
        if (!hasPen || pen.Brush is not GpSolidBrush { Color: >= Argb.Opaque and var color })
        {
            var outline = Widener.Widen(path, pen, toDevice, visible: toDevice.Inverse().MapBounds(visible));
            Fill(pen.Brush, outline, toDevice, visible);
            return;
        }

        var fine = Math.Max(width, 1) * Fineness;
        var style = PS_GEOMETRIC | (pen.Dashes.Length > 0 ? PS_USERSTYLE : PS_SOLID)
            | pen.Start.Cap switch { LineCap.Round => 0, LineCap.Square => PS_ENDCAP_SQUARE, _ => PS_ENDCAP_FLAT }
            | pen.Join switch { LineJoin.Round => 0, LineJoin.Bevel => PS_JOIN_BEVEL, _ => PS_JOIN_MITER };
        emf.Add(
            EMR_EXTCREATEPEN,
            [
                EmfWriter.ObjectIndex, 0, 0, 0, 0, (int)style, (int)fine, (int)BrushStyle.BS_SOLID, ColorRef(color), 0,
                pen.Dashes.Length, .. pen.Dashes.Select(length => (int)(length * fine)),
            ]);
        Use(path.Transformed(toDevice), EMR_STROKEPATH, StockObject.NULL_PEN);
    }

    public void Place(GpBitmap image, Matrix3x2 toDevice)
    {
        const int StretchDiBitsSize = 80, AlphaBlendSize = 108;
        var (size, isOpaque) = (image.Size, image.Pixels.IsOpaque);
        var pixels = image.Pixels.Surface.GetPixelSpan();
        var start = isOpaque ? StretchDiBitsSize : AlphaBlendSize;
        int[] places = [start, StoredDib.InfoHeaderSize, start + StoredDib.InfoHeaderSize, pixels.Length];
        var fields = new ByteWriter().Put(UnknownBounds);
        _ = isOpaque
            ? fields.Put(Point.Empty).Put(image.Bounds).Put<int>(places).Put(0, (int)RasterOperation.SRCCOPY)
            : fields.Put(image.Bounds).Put(PerPixelAlpha, 0, 0).Put(Matrix3x2.Identity).Put(0, 0).Put<int>(places);
        fields.Put(
            size).Put(StoredDib.InfoHeaderSize, size.Width, size.Height).UInt16(1).UInt16(32).Put(0, 0, 0, 0, 0, 0);
        for (var (y, stride) = (size.Height - 1, size.Width * sizeof(uint)); y >= 0; y--)
        {
            fields.Bytes(pixels.Slice(y * stride, stride));
        }

        emf.Add(EMR_SAVEDC);
        SetTransform(toDevice);
        emf.Add(isOpaque ? EMR_STRETCHDIBITS : EMR_ALPHABLEND, fields);
        emf.Add(EMR_RESTOREDC, -1);
    }

    private static int ColorRef(uint color) => ColorTranslator.ToWin32(Color.FromArgb((int)color));

    private static GpBitmap Sample(GpBrush brush, Matrix3x2 toDevice, Rectangle area)
    {
        var scale = brush is GpSolidBrush ? 0 : Math.Min(1, MathF.Sqrt(MostBrushPixels / area.Width / area.Height));
        var size = new Size(Math.Max(1, (int)(area.Width * scale)), Math.Max(1, (int)(area.Height * scale)));
        var bitmap = new GpBitmap(new PixelStore(size, PixelFormat.PArgb32));
        using var graphics = new GpGraphics(new BitmapTarget(bitmap));
        graphics.State = new() { ContainerToDevice = toDevice * Transforms.Mapping(area, bitmap.Bounds) };
        graphics.Fill(brush, Area.Infinite);
        return bitmap;
    }

    private void SetTransform(Matrix3x2 toDevice) => emf.Add(EMR_SETWORLDTRANSFORM, new ByteWriter().Put(toDevice));

    private void Use(GpPath path, EmfRecordType operation, StockObject afterwards)
    {
        emf.Add(EMR_SELECTOBJECT, EmfWriter.ObjectIndex);
        Trace(path);
        emf.Add(operation, new ByteWriter().Put(EmfWriter.Edges(RectangleF.Inflate(path.Bounds, 1, 1), 1, 1)));
        emf.Add(EMR_SELECTOBJECT, new ByteWriter().Put(EmfPlayer.ENHMETA_STOCK_OBJECT | (uint)afterwards));
        emf.Add(EMR_DELETEOBJECT, EmfWriter.ObjectIndex);
    }

    private void Clip(GpPath path)
    {
        Trace(path);
        emf.Add(EMR_SELECTCLIPPATH, (int)RegionMode.RGN_AND);
    }

    private void Trace(GpPath path)
    {
        var mode = path.FillMode == FillMode.Winding ? PolygonFillMode.WINDING : PolygonFillMode.ALTERNATE;
        emf.Add(EMR_SETPOLYFILLMODE, (int)mode);
        emf.Add(EMR_BEGINPATH);
        var points = Array.ConvertAll(path.Transformed(Matrix3x2.CreateScale(Fineness)).Points.ToArray(), Point.Round);
        foreach (var figure in path.Figures())
        {
            emf.Add(EMR_MOVETOEX, new ByteWriter().Put(points[figure.First]));
            for (int first = figure.First + 1, end = first; first <= figure.Last; first = end)
            {
                var segment = path.Types[first] & PointType.SegmentMask;
                while (end <= figure.Last && (path.Types[end] & PointType.SegmentMask) == segment)
                {
                    end++;
                }

                emf.Add(
                    segment == PointType.Bezier ? EMR_POLYBEZIERTO : EMR_POLYLINETO,
                    new ByteWriter().Put(UnknownBounds).Int32(end - first).Put<Point>(points.AsSpan(first..end)));
            }

            if (figure.IsClosed)
            {
                emf.Add(EMR_CLOSEFIGURE);
            }
        }

        emf.Add(EMR_ENDPATH);
    }
}
