using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using SkiaSharp;

namespace LayoutWeaver.Forms.ImageLists;

/// <summary>Draws the pictures of an image list.</summary>
internal static class ImageListPainter
{
    /// <summary>Draws a picture with its overlay, scaled to fill a rectangle, and returns whether it exists.</summary>
    public static bool Draw(
        this GdiImageList list, DeviceContext context, int index, Rectangle bounds, ImageStyle style = default)
    {
        if (list[index] is not { } picture)
        {
            return false;
        }

        using var styled = style with { Overlay = 0 } == default ? null : Restyle(picture, style);
        context.Picture(styled ?? picture, bounds);
        if (list.Overlays.TryGetValue(style.Overlay, out var overlay))
        {
            list.Draw(context, overlay, bounds);
        }

        return true;
    }

    /// <summary>Does what an IMAGELISTDRAWPARAMS says.</summary>
    public static bool Draw(this GdiImageList list, DeviceContext context, in ImageDrawing order)
    {
        if (list[order.Index] is null)
        {
            return false;
        }

        var whole = list.Size - (Size)order.Source;
        var size = new Size(
            order.Bounds.Width > 0 ? order.Bounds.Width : whole.Width,
            order.Bounds.Height > 0 ? order.Bounds.Height : whole.Height);
        using var area = context.Nested(order.Bounds with { Size = size });
        var back = order.Back.Is(CLR_DEFAULT) ? list.BackColor : order.Back;
        if (!order.Flags.HasFlag(ILD_TRANSPARENT))
        {
            area.Fill(new Rectangle(default, size), order.Flags.HasFlag(ILD_MASK) ? Color.White : back.Or(default));
        }

        var style = ImageStyle.From(order.Flags, order.Fore.Is(CLR_NONE) ? null : order.Fore.Or(Palette.Highlight));
        style = style with
        {
            IsGray = order.Effects.HasFlag(ILS_SATURATE),
            Transparency = order.Effects.HasFlag(ILS_ALPHA)
                ? 1 - ((byte)order.Frame / (float)byte.MaxValue)
                : style.Transparency,
        };
        var bounds = new Rectangle(Point.Empty.Minus(order.Source), order.Flags.HasFlag(ILD_SCALE) ? size : list.Size);
        return list.Draw(area, order.Index, bounds, style);
    }

    private static SKBitmap Restyle(SKBitmap picture, ImageStyle style)
    {
        var (styled, share) = (picture.Copy(), style.Tint.A / (float)byte.MaxValue);
        styled.Pixels = Array.ConvertAll(picture.Pixels, pixel =>
        {
            var gray = (byte)new[] { pixel.Red, pixel.Green, pixel.Blue }.Average(channel => channel);
            return new SKColor(
                Mix(pixel.Red, style.Tint.R),
                Mix(pixel.Green, style.Tint.G),
                Mix(pixel.Blue, style.Tint.B),
                (byte)MathF.Round(pixel.Alpha * (1 - style.Transparency)));

            byte Mix(byte own, byte tint) => (byte)MathF.Round(float.Lerp(style.IsGray ? gray : own, tint, share));
        });
        return styled;
    }
}
