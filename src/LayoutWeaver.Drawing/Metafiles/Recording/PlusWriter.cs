using System.IO.Hashing;
using System.Numerics;
using LayoutWeaver.Drawing.Brushes;
using LayoutWeaver.Drawing.Codecs;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Metafiles.Playing;
using LayoutWeaver.Drawing.Metafiles.Plus;
using LayoutWeaver.Drawing.Metafiles.Records;
using LayoutWeaver.Drawing.Pens;
using LayoutWeaver.Drawing.Rendering;
using LayoutWeaver.Drawing.Text;
using static LayoutWeaver.Drawing.Metafiles.Records.PlusRecordType;

namespace LayoutWeaver.Drawing.Metafiles.Recording;

/// <summary>
/// Writes operations as the records of EMF+. Changes of state are not recorded as they are made: each operation is
/// preceded by whatever differs from the one before, so saved states and containers need no records.
/// </summary>
internal sealed class PlusWriter
{
    /// <summary>The table has 64 places, which the eight kinds of object share evenly.</summary>
    private const int SlotsPerType = 8;
    private const int NoObject = -1;

    private readonly EmfWriter emf;
    private readonly List<UInt128> slots = [.. new UInt128[SlotsPerType * SlotsPerType]];
    private readonly int[] nextSlots = new int[SlotsPerType];
    private GraphicsState written = new();
    private Matrix3x2 transform = Matrix3x2.Identity;

    public PlusWriter(EmfWriter emf, bool isDual, SizeF dpi, bool isPrinter)
    {
        this.emf = emf;
        var device = new ByteWriter().Put(PlusGeometry.Version).Int32(isPrinter ? 0 : MetafileHeader.VideoDisplay);
        Add(EmfPlusHeader, isDual ? EmfData.DualFlag : 0, device.Put(Size.Round(dpi)));
        Add(EmfPlusSetPageTransform, (int)Unit.Pixel, new ByteWriter().Put(1f));
    }

    public void Follow(GraphicsState state, Matrix3x2 toDevice)
    {
        if ((state.Clip, state.ContainerClip) != (written.Clip, written.ContainerClip))
        {
            SetTransform(Matrix3x2.Identity);
            SetClip(state.WholeClip);
        }

        SetTransform(toDevice);
        SetMode(EmfPlusSetAntiAliasMode, modes => ((int)modes.Smoothing << 1) | (modes.IsAntialiased ? 1 : 0));
        SetMode(EmfPlusSetTextRenderingHint, modes => (int)modes.TextRenderingHint);
        SetMode(EmfPlusSetTextContrast, modes => modes.TextContrast);
        SetMode(EmfPlusSetInterpolationMode, modes => (int)modes.Interpolation);
        SetMode(EmfPlusSetPixelOffsetMode, modes => (int)modes.PixelOffset);
        SetMode(EmfPlusSetCompositingMode, modes => (int)modes.Compositing);
        SetMode(EmfPlusSetCompositingQuality, modes => (int)modes.CompositingQuality);
        if (state.RenderingOrigin != written.RenderingOrigin)
        {
            Add(EmfPlusSetRenderingOrigin, 0, new ByteWriter().Put(state.RenderingOrigin));
        }

        written = state with { };

        void SetMode(PlusRecordType type, Func<GraphicsState, int> value)
        {
            if (value(state) != value(written))
            {
                Add(type, value(state));
            }
        }
    }

    public void Comment(ReadOnlySpan<byte> data) => Add(EmfPlusComment, 0, new ByteWriter().Bytes(data));

    public void Clear(uint color) => Add(EmfPlusClear, 0, new ByteWriter().Put(color));

    public void Fill(GpBrush brush, GpPath path) =>
        AddFilled(EmfPlusFillPath, Define(PlusObjectType.Path, PlusGeometry.Write(path)), brush, new());

    public void Stroke(GpPen pen, GpPath path) => Add(
        EmfPlusDrawPath,
        Define(PlusObjectType.Path, PlusGeometry.Write(path)),
        new ByteWriter().Int32(Define(PlusObjectType.Pen, PlusPens.Write(pen))));

    public void Place(GpBitmap image, RectangleF shown, Matrix3x2 toWorld)
    {
        var corners = shown.Corners();
        toWorld.Map(corners);
        Add(
            EmfPlusDrawImagePoints,
            Define(PlusObjectType.Image, PlusImages.Write(image)),
            new ByteWriter().Int32(NoObject).Put(Unit.Pixel).Put(shown).Int32(corners.Length).Put<PointF>(corners));
    }

    public void DrawString(GpBrush brush, string text, GpFont font, RectangleF box, GpStringFormat? format)
    {
        var formatIndex = format is null ? NoObject : Define(PlusObjectType.StringFormat, PlusText.Write(format));
        var fields = new ByteWriter().Put(formatIndex, text.Length).Put(box).Put(text.AsSpan());
        AddFilled(EmfPlusDrawString, Define(PlusObjectType.Font, PlusText.Write(font)), brush, fields);
    }

    public void DrawText(GpBrush brush, PlacedText text)
    {
        var fields = new ByteWriter().Put(text.AreGlyphs ? 0 : DriverStringOptions.CmapLookup)
            .Put(0, text.Codes.Length).Put(text.Codes.AsSpan()).Put<PointF>(text.Origins);
        var plain = text.Font with { Style = text.Font.Typeface.Style };
        AddFilled(EmfPlusDrawDriverString, Define(PlusObjectType.Font, PlusText.Write(plain)), brush, fields);
    }

    public void Finish() => Add(EmfPlusEndOfFile, 0);

    private void SetTransform(Matrix3x2 matrix)
    {
        if (matrix != transform)
        {
            Add(EmfPlusSetWorldTransform, 0, new ByteWriter().Put(transform = matrix));
        }
    }

    private void SetClip(Area clip)
    {
        if (clip == Area.Infinite)
        {
            Add(EmfPlusResetClip, 0);
        }
        else
        {
            Add(EmfPlusSetClipRegion, Define(PlusObjectType.Region, RegionData.WriteObject(clip)));
        }
    }

    private void AddFilled(PlusRecordType type, int index, GpBrush brush, ByteWriter fields)
    {
        var (flags, colorOrIndex) = brush is GpSolidBrush solid
            ? (PlusFlags.SolidColor, (int)solid.Color)
            : (0, Define(PlusObjectType.Brush, PlusBrushes.Write(brush)));
        Add(type, flags | index, new ByteWriter().Int32(colorOrIndex).Bytes(fields.Written));
    }

    /// <summary>Returns the index of an object, which is written unless the table still has it.</summary>
    private int Define(PlusObjectType type, ByteWriter data)
    {
        var (kind, hash) = (type - PlusObjectType.Brush, XxHash128.HashToUInt128(data.Written));
        var index = slots.IndexOf(hash, kind * SlotsPerType, SlotsPerType);
        if (index < 0)
        {
            index = (kind * SlotsPerType) + (nextSlots[kind]++ % SlotsPerType);
            slots[index] = hash;
            Add(EmfPlusObject, ((int)type << 8) | index, data);
        }

        return index;
    }

    private void Add(PlusRecordType type, int flags, ByteWriter? data = null)
    {
        data = data?.Aligned() ?? new();
        var size = EmfData.PlusRecordHeaderSize + data.Length;
        emf.Add(EmfRecordType.EMR_COMMENT, new ByteWriter().Put(sizeof(int) + size, EmfData.EMR_COMMENT_EMFPLUS)
            .UInt16((int)type).UInt16(flags).Put(size, data.Length).Bytes(data.Written));
    }
}
