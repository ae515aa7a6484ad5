using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Rendering;
using LayoutWeaver.Drawing.Text;
using static LayoutWeaver.Drawing.Metafiles.Records.PlusRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Plus;

/// <summary>Plays the records of EMF+.</summary>
internal sealed class PlusPlayer : IDisposable
{
    private readonly Playback playback;
    private readonly PlusObjects objects;
    private readonly PlusStage stage;
    private readonly Action<MetafileData, RectangleF, PointF[]> drawNested;

    public PlusPlayer(
        Playback playback, MetafileHeader header, GraphicsState start,
        Action<MetafileData, RectangleF, PointF[]> nested)
    {
        (this.playback, objects, drawNested) = (playback, new PlusObjects(playback), nested);
        stage = new PlusStage(header, start, objects);
    }

    private GpGraphics Graphics => playback.Graphics;

    /// <summary>Returns false for a record that is not built.</summary>
    public bool Play(PlusRecordType type, int flags, RecordReader reader)
    {
        switch (type)
        {
            case EmfPlusHeader or EmfPlusEndOfFile or EmfPlusComment or EmfPlusGetDC:
                return true;
            case EmfPlusObject:
                objects.Define(flags, reader);
                return true;
            default:
                return stage.Play(type, flags, reader) || Draw(type, flags, reader);
        }
    }

    public void Dispose() => objects.Dispose();

    private bool Draw(PlusRecordType type, int flags, RecordReader reader)
    {
        Graphics.State = stage.State;
        switch (type)
        {
            case EmfPlusClear:
                Graphics.Clear(playback.Recolor(reader.UInt32(), ColorAdjustType.Brush));
                return true;
            case EmfPlusFillRects or EmfPlusFillPolygon or EmfPlusFillEllipse or EmfPlusFillPie or EmfPlusFillPath
                or EmfPlusFillClosedCurve or EmfPlusFillRegion:
                Fill(type, flags, reader);
                return true;
            case EmfPlusDrawRects or EmfPlusDrawLines or EmfPlusDrawEllipse or EmfPlusDrawPie or EmfPlusDrawArc
                or EmfPlusDrawPath or EmfPlusDrawClosedCurve or EmfPlusDrawCurve or EmfPlusDrawBeziers:
                Stroke(type, flags, reader);
                return true;
            case EmfPlusDrawImage or EmfPlusDrawImagePoints:
                DrawImage(type, flags, reader);
                return true;
            case EmfPlusDrawString or EmfPlusDrawDriverString:
                DrawText(type, flags, reader);
                return true;
            default:
                return false;
        }
    }

    private void Fill(PlusRecordType type, int flags, RecordReader reader)
    {
        using var brush = objects.Brush(flags, reader.UInt32(), ColorAdjustType.Brush);
        if (type == EmfPlusFillRects)
        {
            Graphics.Fill(brush, PlusShapes.Rectangles(flags, reader));
        }
        else if (type == EmfPlusFillRegion)
        {
            Graphics.Fill(brush, objects.Region(flags.LowByte()));
        }
        else
        {
            var path = type == EmfPlusFillPath ? objects.Path(flags.LowByte()) : PlusShapes.Read(type, flags, reader);
            Graphics.Fill(brush, path);
        }
    }

    private void Stroke(PlusRecordType type, int flags, RecordReader reader)
    {
        var path = type == EmfPlusDrawPath ? objects.Path(flags.LowByte()) : PlusShapes.Read(type, flags, reader);
        var (pen, unit) = objects.Pen(type == EmfPlusDrawPath ? reader.Int32() : flags.LowByte());
        using (pen)
        {
            pen.Width = stage.PenWidth(pen.Width, unit);
            playback.Stroke(pen, path);
        }
    }

    private void DrawImage(PlusRecordType type, int flags, RecordReader reader)
    {
        var attributes = objects.Find(reader.Int32(), PlusObjectType.ImageAttributes) is { } stored
            ? PlusImages.ReadAttributes(stored, playback.Attributes)
            : playback.Attributes;

        // The source is always in pixels, whichever unit is named.
        var from = reader.Skip(sizeof(Unit)).Read<RectangleF>();
        var to = type == EmfPlusDrawImage
            ? reader.PlusRectangle(flags).Corners()
            : reader.PlusPoints(reader.Int32(), flags);
        if (objects.Metafile(flags.LowByte()) is { } nested)
        {
            drawNested(nested, from, to);
        }
        else
        {
            Graphics.DrawImage(objects.Bitmap(flags.LowByte()), from, to, attributes);
        }
    }

    private void DrawText(PlusRecordType type, int flags, RecordReader reader)
    {
        using var brush = objects.Brush(flags, reader.UInt32(), ColorAdjustType.Text);
        var font = PlusText.ReadFont(objects.Get(flags.LowByte(), PlusObjectType.Font));
        font = font with { Size = stage.FontSize(font.Size, font.Unit), Unit = Unit.World };
        if (type == EmfPlusDrawDriverString)
        {
            DrawDriverString(brush, font, reader);
            return;
        }

        var format = objects.Find(reader.Int32(), PlusObjectType.StringFormat) is { } stored
            ? PlusText.ReadFormat(stored)
            : null;
        var (length, box) = (reader.Int32(), reader.Read<RectangleF>());
        Graphics.DrawString(brush, reader.Text(length), font, box, format);
    }

    private void DrawDriverString(GpBrush brush, GpFont font, RecordReader reader)
    {
        var (options, hasMatrix) = (reader.Read<DriverStringOptions>(), reader.Int32() != 0);
        var codes = reader.Text(reader.Int32());
        var isRun = options.HasFlag(DriverStringOptions.RealizedAdvance);
        Require.That(codes.Length > 0);
        var origins = reader.Array<PointF>(isRun ? 1 : codes.Length);

        // The matrix comes last, and turns each glyph about its own origin.
        reader.Skip(hasMatrix ? Math.Max(0, reader.Remaining - (6 * sizeof(float))) & ~(sizeof(float) - 1) : 0);
        var matrix = hasMatrix ? reader.Read<Matrix3x2>().WithoutTranslation() : Matrix3x2.Identity;
        matrix.Inverse().Map(origins);
        Graphics.State.World = matrix;
        var areGlyphs = !options.HasFlag(DriverStringOptions.CmapLookup);
        (codes, areGlyphs) = areGlyphs ? GlyphIndices.Resolve(codes, font, font.Family.Name, playback) : (codes, false);
        if (options.HasFlag(DriverStringOptions.Vertical))
        {
            playback.Report("vertical text in EmfPlusDrawDriverString");
        }

        var steps = isRun ? PlacedText.Advances(codes, areGlyphs, font).Select(x => new SizeF(x, 0)) : null;
        Graphics.DrawText(
            brush, new(codes, areGlyphs, font, steps is null ? origins : PlacedText.Walk(origins[0], steps)[..^1]));
    }
}
