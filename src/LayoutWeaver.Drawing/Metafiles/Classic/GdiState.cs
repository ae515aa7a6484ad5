using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Imaging;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Text;
using static LayoutWeaver.Drawing.Interop.MappingMode;

namespace LayoutWeaver.Drawing.Metafiles.Classic;

/// <summary>
/// The device context that a file imagines, as SaveDC saves it. Its pixels are those of the device that the file was
/// recorded for.
/// </summary>
internal sealed record GdiState(SizeF Dpi, Area MetaClip)
{
    public const uint White = 0xFFFFFF;

    public MappingMode MapMode { get; set; } = MM_TEXT;

    public Vector2 WindowOrigin { get; set; }

    public Vector2 WindowExtent { get; set => field = Extent(value, field); } = Vector2.One;

    public Vector2 ViewportOrigin { get; set; }

    public Vector2 ViewportExtent { get; set => field = Extent(value, field); } = Vector2.One;

    public Matrix3x2 World { get; set => field = value.Invertible(); } = Matrix3x2.Identity;

    /// <summary>In the coordinates of the target, as is the clip that it is confined to.</summary>
    public Area Clip { get; set; } = Area.Infinite;

    public Area MetaClip { get; set; } = MetaClip;

    public LogicalPen Pen { get; set; } = new(PenStyle.PS_SOLID, 0, LogicalBrush.Solid(0));

    public LogicalBrush Brush { get; set; } = LogicalBrush.Solid(White);

    public LogFont Font { get; set; }

    public LogicalPalette? Palette { get; set; }

    public uint TextColor { get; set; }

    public uint BackColor { get; set; } = White;

    public BackgroundMode BackMode { get; set; } = BackgroundMode.OPAQUE;

    public MixMode Mix { get; set; } = MixMode.R2_COPYPEN;

    public FillMode FillMode { get; set; }

    public TextAlignment TextAlignment { get; set; }

    public float CharacterExtra { get; set; }

    /// <summary>What justification adds to each space.</summary>
    public float BreakExtra { get; set; }

    public bool ArcsAreClockwise { get; set; }

    public float MiterLimit { get; set; } = 10;

    public PointF Position { get; set; }

    /// <summary>A bitmap of one bit a pixel takes the colours of the text and of its background.</summary>
    public Palette StencilColors => Imaging.Palette.Of([ColorOf(TextColor), ColorOf(BackColor)]);

    public Matrix3x2 LogicalToPixels => World
        * Matrix3x2.CreateTranslation(-WindowOrigin)
        * Matrix3x2.CreateScale(PageScale)
        * Matrix3x2.CreateTranslation(ViewportOrigin);

    public Vector2 PageScale => MapMode switch
    {
        MM_LOMETRIC => Upward(254),
        MM_HIMETRIC => Upward(2540),
        MM_LOENGLISH => Upward(100),
        MM_HIENGLISH => Upward(1000),
        MM_TWIPS => Upward(1440),
        MM_ANISOTROPIC => ViewportExtent / WindowExtent,
        MM_ISOTROPIC => Uniform(ViewportExtent / WindowExtent),
        _ => Vector2.One,
    };

    /// <summary>The two modes that have extents start from the scale of the mode before.</summary>
    public void SetMapMode(MappingMode mode)
    {
        var (scale, wasFixed) = (PageScale, MapMode is not (MM_ISOTROPIC or MM_ANISOTROPIC));
        MapMode = mode;
        if (wasFixed)
        {
            (WindowExtent, ViewportExtent) = (Vector2.One, scale);
        }
    }

    public void SetFillMode(PolygonFillMode mode) =>
        FillMode = mode == PolygonFillMode.WINDING ? FillMode.Winding : FillMode.Alternate;

    public void Justify(int extra, int spaces) => BreakExtra = spaces == 0 ? 0 : (float)extra / spaces;

    /// <summary>The colour that a COLORREF stands for, which may be an index into the palette.</summary>
    public uint ColorOf(uint reference)
    {
        const int PaletteIndex = 1;
        var (_, blue, green, red) =
            Argb.Channels(reference >> 24 == PaletteIndex ? Palette?[(ushort)reference] ?? 0 : reference);
        return Argb.Of(byte.MaxValue, red, green, blue);
    }

    private static Vector2 Extent(Vector2 wanted, Vector2 present) =>
        wanted.X != 0 && wanted.Y != 0 && float.IsFinite(wanted.X + wanted.Y) ? wanted : present;

    private static Vector2 Uniform(Vector2 scale) =>
        new Vector2(Math.Sign(scale.X), Math.Sign(scale.Y)) * Math.Min(Math.Abs(scale.X), Math.Abs(scale.Y));

    private Vector2 Upward(float unitsPerInch) => new Vector2(Dpi.Width, -Dpi.Height) / unitsPerInch;
}
