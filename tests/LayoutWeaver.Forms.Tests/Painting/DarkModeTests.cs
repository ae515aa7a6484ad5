namespace LayoutWeaver.Forms.Tests.Painting;

/// <summary>The colour mode belongs to the process, so nothing else may draw meanwhile.</summary>
[NonParallelizable]
public class DarkModeTests
{
    [TearDown]
    public void GoBackToLight() => Application.SetColorMode(SystemColorMode.Classic);

    [TestCase(typeof(TextBox))]
    [TestCase(typeof(RichTextBox))]
    [TestCase(typeof(ComboBox))]
    [TestCase(typeof(ListBox))]
    [TestCase(typeof(MonthCalendar))]
    [TestCase(typeof(DateTimePicker))]
    [TestCase(typeof(TabControl))]
    [TestCase(typeof(VScrollBar))]
    [TestCase(typeof(TrackBar))]
    [TestCase(typeof(ProgressBar))]
    [TestCase(typeof(Button))]
    [TestCase(typeof(Form))]
    public void A_control_is_mostly_light_and_then_mostly_dark(Type type)
    {
        Assert.That(MedianBrightness(type), Is.GreaterThan(0.7));
        Application.SetColorMode(SystemColorMode.Dark);
        Assert.That(MedianBrightness(type), Is.LessThan(0.35));
    }

    [Test]
    public void System_brushes_follow_the_mode()
    {
        var brush = (SolidBrush)SystemBrushes.Window;

        Application.SetColorMode(SystemColorMode.Dark);

        using var picture = new Bitmap(1, 1);
        using var graphics = Graphics.FromImage(picture);
        graphics.FillRectangle(brush, 0, 0, 1, 1);
        Assert.That(picture.At(0, 0), Is.EqualTo(0x323232));
    }

    private static float MedianBrightness(Type type)
    {
        using var control = (Control)Activator.CreateInstance(type)!;
        using var form = control as Form ?? new Form { Controls = { control } };
        using var picture = Headless.Render(control);
        var column = Enumerable.Range(0, picture.Height).Select(y => picture.GetPixel(picture.Width * 2 / 3, y));
        return column.Select(pixel => pixel.GetBrightness()).Order().ElementAt(picture.Height / 2);
    }
}
