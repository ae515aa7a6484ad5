using System.Runtime.InteropServices;
using System.Windows.Forms.VisualStyles;
using LayoutWeaver.Forms.Natives;
using LayoutWeaver.Forms.Tests.Controls;
using static LayoutWeaver.Forms.Win32.ControlClasses.ProgressMessage;
using static LayoutWeaver.Forms.Win32.ControlClasses.ProgressState;

namespace LayoutWeaver.Forms.Tests.Painting;

public class ThemeTests : FormTest
{
    [Test]
    public void The_accent_colour_is_found_by_ordinal()
    {
        var color =
            GetImmersiveColorFromColorSetEx(0, GetImmersiveColorTypeFromName("ImmersiveSystemAccent"), false, 0);

        Assert.That(color, Is.EqualTo(0xFFD77800));
    }

    [Test]
    public void Text_is_drawn_in_the_colour_that_is_asked_for()
    {
        var picture = Own(new Bitmap(60, 20));
        using (var graphics = Graphics.FromImage(picture))
        {
            graphics.Clear(Color.White);
            var theme = new VisualStyleRenderer(VisualStyleElement.Window.Caption.Active).Handle;
            DrawThemeTextEx(theme, graphics.GetHdc(), 1, 1, "Hill", -1, 0, [0, 0, 60, 20], [12, 1, 0x0000FF]);
            graphics.ReleaseHdc();
        }

        Assert.That(picture.Extent(color => color != Pixels.White).IsEmpty, Is.False);
        Assert.That(picture.Extent(color => color >> 16 != 0xFF).IsEmpty);
    }

    [Test]
    public void A_paint_buffer_has_the_coordinates_of_its_target()
    {
        var picture = Own(new Bitmap(40, 40));
        using (var graphics = Graphics.FromImage(picture))
        {
            var area = new Rectangle(10, 10, 20, 20);
            var buffer = UxTheme_Delegate.BeginBufferedPaint(new Hdc(graphics.GetHdc()), area, 0, 0, out var context);
            using (var buffered = Graphics.FromHdc(context))
            {
                buffered.FillRectangle(Brushes.Red, 15, 15, 100, 100);
            }

            UxTheme_Delegate.EndBufferedPaint(buffer, updatesTarget: true);
            graphics.ReleaseHdc();
        }

        Assert.That(picture.Extent(Pixels.Red), Is.EqualTo(new Rectangle(15, 15, 15, 15)));
    }

    [Test]
    public void A_progress_bar_in_error_is_red()
    {
        var bar = Shown(new ProgressBar { Value = 100 });

        bar.Native().Send(PBM_SETSTATE, (nint)PBST_ERROR);

        Assert.That(
            (Picture(bar).At(50, 10), bar.Native().Send(PBM_GETSTATE)), Is.EqualTo((0xDA2626, (nint)PBST_ERROR)));
    }

    [DllImport("uxtheme", EntryPoint = "#95")]
    private static extern uint GetImmersiveColorFromColorSetEx(uint set, uint color, bool ignoresContrast, uint cache);

    [DllImport("uxtheme", EntryPoint = "#96", CharSet = CharSet.Unicode)]
    private static extern uint GetImmersiveColorTypeFromName(string name);

    [DllImport("uxtheme", CharSet = CharSet.Unicode)]
    private static extern void DrawThemeTextEx(
        nint theme, nint context, int part, int state, string text, int length, int flags, int[] box, int[] options);
}
