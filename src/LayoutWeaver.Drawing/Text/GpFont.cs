using System.Numerics;
using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Rendering;
using LayoutWeaver.Drawing.Text.Fonts;

namespace LayoutWeaver.Drawing.Text;

/// <summary>A Font.</summary>
internal sealed record GpFont(Family Family, float Size, FontStyles Style, Unit Unit)
{
    public Typeface Typeface { get; } = Family.GetTypeface(Style);

    public float SizeInPixels(float dpi) => Size * Unit.InPixels(dpi);

    /// <summary>
    /// The em size in world units. A physical size is the same under any page unit and scale, while a size in pixels
    /// counts as one in world units.
    /// </summary>
    public float SizeOn(GpGraphics graphics)
    {
        if (Unit is Unit.World or Unit.Pixel)
        {
            return Size;
        }

        var state = graphics.State;
        var pageScale = state.PageUnit == Unit.Display ? 1 : state.PageScale;
        return SizeInPixels(graphics.DpiY) / (graphics.PageUnitSize.Y * pageScale);
    }

    public float LineSpacingAt(float emSize) => Typeface.Metrics.Scale(Typeface.Metrics.LineSpacing, emSize);

    /// <summary>Describes the font as it comes out on the device.</summary>
    public LogFont ToLogFont(GpGraphics graphics)
    {
        var transform = graphics.WorldToDevice;
        var pixels = SizeOn(graphics) * new Vector2(transform.M21, transform.M22).Length();
        var tenthsOfDegrees = (int)MathF.Round(MathF.Atan2(-transform.M12, transform.M11) * 1800 / MathF.PI);
        var angle = (tenthsOfDegrees + 3600) % 3600;
        return new LogFont
        {
            Height = -(int)(pixels + 0.5f),
            Escapement = angle,
            Orientation = angle,
            Style = Style,
            FaceName = Family.Name,
        };
    }
}
