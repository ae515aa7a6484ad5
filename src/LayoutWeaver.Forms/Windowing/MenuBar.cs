using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;

namespace LayoutWeaver.Forms.Windowing;

/// <summary>The bar beneath the caption of a window that has been given a <see cref="Menu"/> with items.</summary>
internal static class MenuBar
{
    private const int Gap = 7;

    public static int HeightOn(Window window) =>
        window.Menu is { Items.Count: > 0 } ? Metrics.Current[SystemMetric.SM_CYMENU] : 0;

    public static void Paint(Window window, DeviceContext target)
    {
        var height = HeightOn(window);
        using var context = target.Nested(window.ClientArea with { Y = window.ClientArea.Y - height, Height = height });
        var cell = new Rectangle(0, 0, 0, height);
        context.Fill(cell with { Width = window.ClientArea.Width }, Palette.Window);
        foreach (var entry in window.Menu?.Items ?? [])
        {
            var width = context.State.Font.Measure(entry.Text, 0, DT_SINGLELINE).Width + (2 * Display.Scale(Gap));
            cell = cell with { X = cell.Right, Width = width };
            var color = entry.State.HasFlag(MF_GRAYED) ? Palette.GrayText : Palette.WindowText;
            context.DrawText(entry.Text, cell, color, DT_SINGLELINE | DT_VCENTER | DT_CENTER | DT_HIDEPREFIX);
        }
    }
}
