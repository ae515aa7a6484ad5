using System.ComponentModel;
using System.Reflection;

namespace LayoutWeaver.Forms.Tests;

/// <summary>Goes through all that Windows Forms has of a kind, to find what the bridge forgot.</summary>
public class PlatformTests : FormTest
{
    private static IEnumerable<Type> ControlTypes => typeof(Control).Assembly.GetExportedTypes().Where(type =>
        type.IsSubclassOf(typeof(Control)) && !type.IsAbstract && type.GetConstructor([]) is not null
        && !type.IsDefined(typeof(ObsoleteAttribute)));

    [TestCaseSource(nameof(ControlTypes))]
    public void EveryControlCanBeShownFocusedAndDrawn(Type type)
    {
        var control = Own((Control)Activator.CreateInstance(type)!);
        control.Size = new Size(150, 100);
        if (control is not (Form or ToolStripDropDown or TabPage))
        {
            FormWith(control);
        }

        using var picture = Headless.Render(control);
        control.Focus();
        control.Enabled = false;

        Assert.That(Printed(control).GetPixel(control.Width / 2, control.Height / 2).A, Is.EqualTo(255));
    }

    [Test]
    public void SystemInformationAnswers()
    {
        string[] aboutHardware = [nameof(SystemInformation.ScreenOrientation)];
        var properties = typeof(SystemInformation).GetProperties().ExceptBy(aboutHardware, property => property.Name);

        Assert.That(properties.Select(property => property.GetValue(null)), Has.None.Null);
        Assert.That(Screen.AllScreens.Single().WorkingArea, Is.EqualTo(new Rectangle(0, 0, 1920, 1040)));
    }

    [Test]
    public void EveryStockCursorLoads() => Assert.That(
        typeof(Cursors).GetProperties(BindingFlags.Public | BindingFlags.Static)
            .Select(property => ((Cursor)property.GetValue(null)!).Handle),
        Has.None.Zero);

    [Test]
    public void EverySystemIconLoads() => Assert.That(
        typeof(SystemIcons).GetProperties().Select(property => ((Icon)property.GetValue(null)!).Width),
        Is.All.EqualTo(32));

    [Test]
    public void ComponentsThatReachOutsideTheFormAreHarmless()
    {
        var (components, box) =
            (Own(new Container()), Shown(new TextBox { AllowDrop = true, AccessibleName = "Name" }));
        var tips = new ToolTip(components);

        tips.SetToolTip(box, "A tip");
        _ = new NotifyIcon(components) { Icon = SystemIcons.Information, Visible = true };
        new ErrorProvider(components) { BlinkStyle = ErrorBlinkStyle.NeverBlink }.SetError(box, "Required");

        Assert.That((tips.GetToolTip(box), box.AccessibilityObject.Name), Is.EqualTo(("A tip", "Name")));
        var besideTheBox = new Rectangle(108, 31, 30, 23);
        var icon = Picture(box.Parent!).Extent(color => color >> 16 > 0xC0 && (color & 0xFF) < 0x60, besideTheBox);
        Assert.That(icon.Width, Is.InRange(10, 16));
    }

    [Test]
    public void AFunctionThatIsNotBuiltNamesItself() => Assert.That(
        () => Application.SetSuspendState(PowerState.Suspend, force: false, disableWakeEvent: false),
        Throws.TypeOf<NotSupportedException>().With.Message.Contains("SetSuspendState"));

    [Test]
    public void TheDpiCannotChangeOnceItIsInUse()
    {
        FormWith();

        Assert.That(
            () => Headless.Dpi = 144, Throws.InvalidOperationException.With.Message.Contains("LAYOUTWEAVER_DPI=144"));
        Assert.That(() => Headless.Dpi = 0, Throws.TypeOf<ArgumentOutOfRangeException>());
        Assert.That(Headless.Dpi, Is.EqualTo(96));
    }
}
