using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Rendering;
using LayoutWeaver.Drawing.Text.Layout;
using LayoutWeaver.Drawing.Text.Shaping;
using SkiaSharp;
using static LayoutWeaver.Drawing.Text.StringFormatOptions;

namespace LayoutWeaver.Drawing.Text;

/// <summary>A string set in a rectangle by GDI+'s rules, in world coordinates.</summary>
internal sealed class FormattedString
{
    // Unless the format is typographic, GDI+ leaves room for hinted glyphs to come out wider than designed.
    public const float MarginInEms = 1 / 6f;
    private const float BottomMarginInEms = 1 / 8f;
    public const float Tracking = 1.03f;

    /// <summary>The distance between tab stops when there is no format. A format has only those it was given.</summary>
    private const float TabInEms = 4;

    /// <summary>Stands for "no limit" in a clip, in ems. Skia cannot clip to infinity.</summary>
    private const float FarInEms = 100_000;

    private readonly TextLayout layout;
    private readonly Matrix3x2 toWorld;
    private readonly bool clips;

    public FormattedString(string text, GpFont font, float emSize, RectangleF box, GpStringFormat? format)
    {
        format ??= new GpStringFormat { TabStops = TabStops.Every(emSize * TabInEms) };
        var isVertical = format.Has(DirectionVertical);
        var (width, height) = (Limit(box.Width), Limit(box.Height));
        var options = new LayoutOptions(font.Typeface, emSize)
        {
            Width = isVertical ? height : width,
            Height = isVertical ? width : height,
            Margin = format.IsTypographic ? 0 : emSize * MarginInEms,
            BottomMargin = format.IsTypographic ? 0 : emSize * BottomMarginInEms,
            Tracking = format.IsTypographic ? 1 : Tracking,
            Alignment = format.Alignment,
            LineAlignment = format.LineAlignment,
            Wrapping = format.Has(NoWrap) ? Wrapping.None : Wrapping.Anywhere,
            Trimming = format.Trimming,
            HotkeyPrefix = format.HotkeyPrefix,
            TabStops = format.TabStops,
            Shaping = (format.Has(DirectionRightToLeft) && !isVertical ? ShapingOptions.RightToLeft : 0)
                | (format.Has(NoFontFallback) ? ShapingOptions.NoFallback : 0)
                | (format.Has(DisplayFormatControl) ? ShapingOptions.ShowFormatControls : 0),
            Decorations = font.Style,
            WholeLinesOnly = format.Has(LineLimit),
            MeasuresTrailingSpaces = format.Has(MeasureTrailingSpaces),
            StacksUpward = isVertical && !format.Has(DirectionRightToLeft),
        };
        layout = new TextLayout(format.Digits.Apply(text), options);
        toWorld = isVertical ? new(0, 1, -1, 0, box.X + width, box.Y) : Matrix3x2.CreateTranslation(box.X, box.Y);
        clips = !format.Has(NoClip) && (width > 0 || height > 0);
    }

    public TextLayout Layout => layout;

    public Matrix3x2 LayoutToWorld => toWorld;

    public int CharactersFitted => layout.CharactersFitted;

    public int LineCount => layout.Lines.Count;

    /// <summary>The size is not taken from the edges, which in a huge box are too coarse to give it.</summary>
    public RectangleF Bounds => ToWorld(Clip(layout.Bounds) with
    {
        Width = AtMost(layout.Bounds.Width, layout.Options.Width),
        Height = AtMost(layout.Bounds.Height, layout.Options.Height),
    });

    /// <summary>An area that holds all the ink, with room for accents and flourishes that leave their cells.</summary>
    public RectangleF Reach =>
        ToWorld(Clip(RectangleF.Inflate(layout.Bounds, 2 * layout.Options.EmSize, 2 * layout.Options.EmSize)));

    public IEnumerable<RectangleF> CellsOf(int start, int end) =>
        layout.CellsOf(start, end).Select(Clip).Where(cell => cell is { Width: > 0, Height: > 0 }).Select(ToWorld);

    public void Draw(SKCanvas canvas, SKPaint paint, TextRenderingHint hint)
    {
        // The canvas is moved to the box, and a gradient or a texture must not move with it.
        Matrix3x2.Invert(toWorld, out var fromWorld);
        using var shader = paint.Shader?.WithLocalMatrix(fromWorld.ToSkia());
        using var moved = shader is null ? null : paint.Clone();
        moved?.Shader = shader;

        var saved = canvas.Save();
        canvas.Concat(toWorld.ToSkia());
        if (clips)
        {
            var far = layout.Options.EmSize * FarInEms;
            canvas.ClipRect(Clip(new RectangleF(-far, -far, 2 * far, 2 * far)).ToSkia());
        }

        TextPainter.Draw(canvas, layout, moved ?? paint, hint);
        canvas.RestoreToCount(saved);
    }

    public GpPath Outline()
    {
        var outline = TextPainter.Outline(layout);
        outline.Transform(toWorld);
        return outline;
    }

    /// <summary>Callers say "no limit" with zero, and also with infinity or the largest float.</summary>
    private static float Limit(float length) => length is > 0 and < float.MaxValue ? length : 0;

    private float AtMost(float length, float limit) => clips && limit > 0 ? Math.Min(length, limit) : length;

    private RectangleF Clip(RectangleF area)
    {
        var (x, width) = Clip(area.X, area.Width, layout.Options.Width);
        var (y, height) = Clip(area.Y, area.Height, layout.Options.Height);
        return new RectangleF(x, y, width, height);
    }

    private (float Start, float Length) Clip(float start, float length, float limit)
    {
        if (!clips || limit == 0 || (start >= 0 && start + length <= limit))
        {
            return (start, length);
        }

        var clipped = Math.Clamp(start, 0, limit);
        return (clipped, Math.Clamp(start + length, 0, limit) - clipped);
    }

    private RectangleF ToWorld(RectangleF area) => toWorld.M11 == 0
        ? new(toWorld.M31 - area.Bottom, toWorld.M32 + area.X, area.Height, area.Width)
        : new(toWorld.M31 + area.X, toWorld.M32 + area.Y, area.Width, area.Height);
}
