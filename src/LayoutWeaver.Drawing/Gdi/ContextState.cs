using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using SkiaSharp;
using static LayoutWeaver.Drawing.Interop.MixMode;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>What SaveDC saves.</summary>
internal sealed record ContextState(GdiBitmap Bitmap)
{
    private GdiFont? font;

    public GdiBitmap Bitmap { get; set; } = Bitmap;

    /// <summary>Looked up late, so that a program which draws no text needs no font.</summary>
    public GdiFont Font { get => font ?? StockObjects.MessageFont; set => font = value; }

    public bool HasSelectedFont => font is not null;

    public GdiPen Pen { get; set; } = StockObjects.BlackPen;

    public GdiBrush Brush { get; set; } = StockObjects.Brush(Color.White);

    public Color PenColor { get; set; } = Color.Black;

    public Color BrushColor { get; set; } = Color.White;

    /// <summary>The pen and brush that draw, which for DC_PEN and DC_BRUSH have the two colours above.</summary>
    public (GdiPen Pen, GdiBrush Brush) Tools => (
        Pen == StockObjects.ContextPen ? new GdiPen(PenColor) : Pen,
        Brush == StockObjects.ContextBrush ? new GdiBrush(BrushColor) : Brush);

    public TextAlignment TextAlignment { get; set; }

    public StretchMode StretchMode { get; set; } = StretchMode.BLACKONWHITE;

    public Color TextColor { get; set; } = Color.Black;

    public Color BackColor { get; set; } = Color.White;

    /// <summary>Whether text is drawn on a patch of <see cref="BackColor"/>.</summary>
    public bool IsTextOpaque { get; set; } = true;

    /// <summary>How the pen and brush combine with what is there.</summary>
    public MixMode PenMode { get; set; } = R2_COPYPEN;

    public PolygonFillMode FillMode { get; set; } = PolygonFillMode.ALTERNATE;

    public GraphicsMode GraphicsMode { get; set; } = GraphicsMode.GM_COMPATIBLE;

    /// <summary>The world transform, which can only shift.</summary>
    public Point WorldShift { get; set; }

    /// <summary>Where the logical (0, 0) lies on the device.</summary>
    public Point Shift => Viewport.Minus(WindowOrigin).Plus(WorldShift);

    public Point Viewport { get; set; }

    /// <summary>The logical point that lies at <see cref="Viewport"/>.</summary>
    public Point WindowOrigin { get; set; }

    public Point BrushOrigin { get; set; }

    public Point PenPosition { get; set; }

    /// <summary>The clip that the program chose, in the bitmap's pixels. It is replaced, never changed.</summary>
    public SKRegion? Clip { get; set; }
}
