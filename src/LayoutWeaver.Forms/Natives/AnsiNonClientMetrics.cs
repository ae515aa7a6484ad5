using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Win32;

namespace LayoutWeaver.Forms.Natives;

/// <summary>NONCLIENTMETRICSA.</summary>
internal record struct AnsiNonClientMetrics(
    int Size, int Border, Size ScrollBar, Size CaptionButton, AnsiLogFont CaptionFont, Size SmallCaptionButton,
    AnsiLogFont SmallCaptionFont, Size MenuButton, AnsiLogFont MenuFont, AnsiLogFont StatusFont,
    AnsiLogFont MessageFont, int PaddedBorder)
{
    public static AnsiNonClientMetrics Of(Metrics metrics, int size)
    {
        var wide = Drawing.Win32.User32_Delegate.DescribeFrames(metrics);
        return new(
            size, wide.Border, wide.ScrollBar, wide.CaptionButton, wide.CaptionFont, wide.SmallCaptionButton,
            wide.SmallCaptionFont, wide.MenuButton, wide.MenuFont, wide.StatusFont, wide.MessageFont,
            wide.PaddedBorder);
    }
}
