using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Metafiles.Records;

namespace LayoutWeaver.Drawing.Metafiles.Recording;

/// <summary>The kind of file to record, and the device that it is for.</summary>
internal sealed record RecordingOptions(MetafileType Type, SizeF Dpi, bool IsPrinter, string Description)
{
    /// <summary>GDI's hundredths of a millimetre, the one unit of a frame that is not also one of a page.</summary>
    public const Unit MetafileFrameUnitGdi = Unit.Millimeter + 1;

    /// <summary>In the device's pixels. Without one, the picture is as large as what is drawn.</summary>
    public RectangleF? Frame { get; private init; }

    public RecordingOptions WithFrame(RectangleF frame, Unit unit)
    {
        Require.That(unit is >= Unit.Pixel and <= MetafileFrameUnitGdi);

        // GDI's frame includes its right and bottom edges.
        var (scale, edge) = unit == MetafileFrameUnitGdi
            ? (Dpi / EmfHeader.FrameUnitsPerInch, 1)
            : (new SizeF(unit.InPixels(Dpi.Width), unit.InPixels(Dpi.Height)), 0);
        var (x, y) = (scale.Width, scale.Height);
        return frame.IsEmpty
            ? this
            : this with { Frame = new(frame.X * x, frame.Y * y, (frame.Width * x) + edge, (frame.Height * y) + edge) };
    }
}
