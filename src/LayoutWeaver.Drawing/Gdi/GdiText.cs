using LayoutWeaver.Drawing.Geometry;
using LayoutWeaver.Drawing.Interop;
using LayoutWeaver.Drawing.Rendering;
using LayoutWeaver.Drawing.Text;
using LayoutWeaver.Drawing.Text.Layout;
using LayoutWeaver.Drawing.Text.Shaping;
using static LayoutWeaver.Drawing.Interop.DrawTextFormat;
using static LayoutWeaver.Drawing.Interop.FontQuality;

namespace LayoutWeaver.Drawing.Gdi;

/// <summary>Measures and draws text as DrawText does.</summary>
internal static class GdiText
{
    /// <summary>One line in the middle of its box, with ampersands shown as they are.</summary>
    public const DrawTextFormat PlainLine = DT_SINGLELINE | DT_VCENTER | DT_NOPREFIX;

    public static Size Measure(this GdiFont font, string text, int width, DrawTextFormat flags)
    {
        var options = Options(font, new Size(width, 0), flags & ~(DT_CENTER | DT_RIGHT));
        return Size.Ceiling(new TextLayout(text, options).Bounds.Size);
    }

    /// <summary>Draws in the context's font and colours, and returns the height of the text.</summary>
    public static int DrawText(
        this DeviceContext context, string text, Rectangle box, DrawTextFormat flags, (int Left, int Right) margins)
    {
        var state = context.State;
        var inner = box.Inset(margins.Left, 0, margins.Right, 0);
        var layout = new TextLayout(text, Options(state.Font, inner.Size, flags));
        var slack = flags.HasFlag(DT_SINGLELINE) ? box.Height - state.Font.Height : 0;
        inner.Y += flags.HasFlag(DT_VCENTER) ? slack / 2 : flags.HasFlag(DT_BOTTOM) ? slack : 0;

        var saved = context.Save();
        if (!flags.HasFlag(DT_NOCLIP))
        {
            context.IntersectClip(box);
        }

        foreach (var line in state.IsTextOpaque ? layout.Lines : [])
        {
            var cell = new RectangleF(line.Location, new SizeF(line.Width, state.Font.Height));
            context.Fill(Rectangle.Ceiling(cell).Moved(inner.Location), state.BackColor);
        }

        context.DrawLayout(layout, inner.Location, state.TextColor);
        context.Restore(saved);
        return (int)layout.Bounds.Height;
    }

    /// <summary>Draws in the context's font, straight onto whatever is there.</summary>
    public static void DrawText(
        this DeviceContext context, string text, Rectangle box, Color color, DrawTextFormat flags)
    {
        (context.State.TextColor, context.State.IsTextOpaque) = (color, false);
        context.DrawText(text, box, flags, margins: default);
    }

    /// <summary>Draws text that is already laid out, turned clockwise about its corner.</summary>
    public static void DrawLayout(
        this DeviceContext context, TextLayout layout, Point corner, Color color, int degrees = 0) =>
        context.Draw(color, (canvas, paint) =>
        {
            var isSmooth = (FontQuality)context.State.Font.Description.Quality
                is not (DRAFT_QUALITY or PROOF_QUALITY or NONANTIALIASED_QUALITY);
            canvas.Translate(corner.X, corner.Y);
            canvas.RotateDegrees(degrees);
            TextPainter.Draw(
                canvas,
                layout,
                paint,
                isSmooth ? TextRenderingHint.AntiAliasGridFit : TextRenderingHint.SingleBitPerPixelGridFit);
        });

    public static LayoutOptions Options(GdiFont font, Size box, DrawTextFormat flags)
    {
        var isSingleLine = flags.HasFlag(DT_SINGLELINE);
        var wraps = flags.HasFlag(DT_WORDBREAK) && !isSingleLine;
        var isEdit = flags.HasFlag(DT_EDITCONTROL);
        var isRightToLeft = flags.HasFlag(DT_RTLREADING);
        var trimming = flags.HasFlag(DT_PATH_ELLIPSIS) ? Trimming.EllipsisPath
            : (flags & (DT_END_ELLIPSIS | DT_WORD_ELLIPSIS)) != 0 ? Trimming.EllipsisCharacter
            : Trimming.None;
        return font.Options with
        {
            // To the layout, zero means no limit.
            Width = Math.Max(box.Width, 0.01f),
            Height = wraps && (isEdit || trimming != Trimming.None) && box.Height > 0
                ? Math.Max(box.Height, font.Height)
                : 0,
            Alignment = flags.HasFlag(DT_CENTER) ? Alignment.Center
                : flags.HasFlag(DT_RIGHT) == isRightToLeft ? Alignment.Near
                : Alignment.Far,
            Wrapping = !wraps ? Wrapping.None : isEdit ? Wrapping.Words : Wrapping.WholeWords,
            Trimming = trimming,
            HotkeyPrefix = flags.HasFlag(DT_NOPREFIX) ? HotkeyPrefix.None
                : flags.HasFlag(DT_HIDEPREFIX) ? HotkeyPrefix.Hide
                : HotkeyPrefix.Show,
            TabStops = flags.HasFlag(DT_EXPANDTABS) ? font.TabStops : TabStops.None,
            Shaping = isRightToLeft ? ShapingOptions.RightToLeft : ShapingOptions.None,
            SingleLine = isSingleLine,
            CountsFinalBreak = !isEdit,
            WholeLinesOnly = isEdit,
            MeasuresTrailingSpaces = !wraps,
        };
    }
}
