using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Layout;
using LayoutWeaver.Drawing.Text.Shaping;
using static LayoutWeaver.Drawing.Metafiles.Records.EmfRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Recording;

internal sealed partial class GdiWriter
{
    /// <summary>Every font has this size in the file, and a transform makes it its own.</summary>
    private const int EmUnits = 256;
    private const int GM_ADVANCED = 2;

    /// <summary>What follows the LOGFONT in an EXTLOGFONT.</summary>
    private const int PanoseSize = 228;
    private const int TextOffset = 76;

    public void DrawString(GpBrush brush, FormattedString text, GpFont font, Matrix3x2 toDevice, Rectangle visible)
    {
        var (glyphs, strokes) = text.Layout.Ink();
        var lines = text.Layout.Lines.Select(line => Characters(line, text.Layout.Options.Ascent, font)).ToList();
        var isText = CanWrite(brush, text.LayoutToWorld * toDevice) && !lines.Contains(null);
        foreach (var line in isText ? lines : [])
        {
            WriteText((GpSolidBrush)brush, line!, text.LayoutToWorld * toDevice);
        }

        var outline = TextPainter.Outline((isText ? [] : glyphs, strokes), font.Size);
        FillGlyphs(brush, outline.Transformed(text.LayoutToWorld), toDevice, visible);
    }

    public void DrawText(GpBrush brush, PlacedText text, Matrix3x2 toDevice, Rectangle visible)
    {
        if (CanWrite(brush, toDevice) && text.Origins.All(origin => origin.Y == text.Origins[0].Y))
        {
            WriteText((GpSolidBrush)brush, text, toDevice);
        }
        else
        {
            FillGlyphs(brush, TextPainter.Outline(text.Ink(), text.Font.Size), toDevice, visible);
        }
    }

    /// <summary>GDI's text has one opaque colour, and readers do not agree on mirroring it.</summary>
    private static bool CanWrite(GpBrush brush, Matrix3x2 toDevice) =>
        brush is GpSolidBrush { Color: >= Argb.Opaque } && toDevice.GetDeterminant() > 0;

    /// <summary>Null for a line that runs both ways, whose characters a reader would order again.</summary>
    private static PlacedText? Characters(TextLine line, float ascent, GpFont font)
    {
        var clusters = line.Place();
        var shown = clusters.Where(cluster => !cluster.Glyphs.IsEmpty)
            .SelectMany(cluster => Enumerable.Range(cluster.Index, cluster.End - cluster.Start)
                .Select(
                    i => (Code: cluster.Paragraph.Text[i], Origin: new PointF(cluster.Left, line.Location.Y + ascent))))
            .Where(each => each.Code != Shaper.Hidden)
            .ToList();
        return clusters.Exists(cluster => cluster.Paragraph.Shaped.Levels is not null)
            ? null
            : new(string.Concat(shown.Select(each => each.Code)), false, font, [.. shown.Select(each => each.Origin)]);
    }

    private void FillGlyphs(GpBrush brush, GpPath outline, Matrix3x2 toDevice, Rectangle visible)
    {
        outline.FillMode = FillMode.Winding;
        if (outline.Count > 0)
        {
            Fill(brush, outline, toDevice, visible);
        }
    }

    private void WriteText(GpSolidBrush brush, PlacedText text, Matrix3x2 toDevice)
    {
        if (text.Origins is not [var start, ..])
        {
            return;
        }

        var (font, unit) = (text.Font, text.Font.Size / EmUnits);
        var end = text.Origins[^1].X + PlacedText.Advances(text.Codes, text.AreGlyphs, font)[^1];
        int[] places =
            [.. text.Origins.Select(origin => origin.X).Append(end).Select(x => (int)((x - start.X) / unit))];
        var codes = new ByteWriter().Put(text.Codes.AsSpan()).Aligned();
        var description = new LogFont
        {
            Height = -EmUnits,
            Style = font.Typeface.Style,
            CharSet = LogFont.DefaultCharSet,
            FaceName = font.Family.Name,
        };
        emf.Add(EMR_SAVEDC);
        SetTransform(Matrix3x2.CreateScale(unit).Shifted(start.X, start.Y) * toDevice);
        emf.Add(
            EMR_EXTCREATEFONTINDIRECTW,
            new ByteWriter().Int32(EmfWriter.ObjectIndex).Put(description).Zeros(PanoseSize));
        emf.Add(EMR_SELECTOBJECT, EmfWriter.ObjectIndex);
        emf.Add(EMR_SETTEXTCOLOR, ColorRef(brush.Color));
        emf.Add(EMR_SETTEXTALIGN, (int)TextAlignment.TA_BASELINE);
        emf.Add(EMR_EXTTEXTOUTW, new ByteWriter().Put(UnknownBounds).Int32(GM_ADVANCED).Put(0f, 0f).Put(Point.Empty)
            .Put(text.Codes.Length, TextOffset).Put(text.AreGlyphs ? TextOutOptions.ETO_GLYPH_INDEX : 0)
            .Put(UnknownBounds).Int32(TextOffset + codes.Length).Bytes(codes.Written)
            .Put<int>([.. places.Zip(places.Skip(1), (place, next) => next - place)]));
        emf.Add(EMR_RESTOREDC, -1);
        emf.Add(EMR_DELETEOBJECT, EmfWriter.ObjectIndex);
    }
}
