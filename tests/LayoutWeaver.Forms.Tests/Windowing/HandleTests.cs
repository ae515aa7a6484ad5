namespace LayoutWeaver.Forms.Tests.Windowing;

/// <summary>What happens to a control as its window is created, restyled and destroyed.</summary>
public class HandleTests : FormTest
{
    [Test]
    public void ANegativeClientSizeKeepsItsSign()
    {
        var control = Own(new Control { ClientSize = new Size(1, -2) });

        Assert.That(control.Size, Is.EqualTo(new Size(1, -2)));
    }

    [TestCase(3, 3)]
    [TestCase(30, 26)]
    public void ASunkenEdgeNeedsRoom(int side, int clientSide)
    {
        var panel = Shown(new Panel { BorderStyle = BorderStyle.Fixed3D });

        panel.Size = new Size(side, side);

        Assert.That(panel.ClientSize, Is.EqualTo(new Size(clientSide, clientSide)));
    }

    [Test]
    public void BecomingTopLevelKeepsTheHandle()
    {
        var control = Own(new Probe());
        var handle = control.Handle;

        control.SetTopLevel(true);
        control.SetTopLevel(false);

        Assert.That(control.Handle, Is.EqualTo(handle));
    }

    [Test]
    public void HidingInAHiddenParentSendsNoPosition()
    {
        var control = Own(new Probe());
        control.CreateControl();
        control.UpdateBounds(0, 0, 30, 40);

        control.Dispose();

        Assert.That(control.Size, Is.EqualTo(new Size(30, 40)));
    }

    [Test]
    public void ATabControlsHandleDoesNotCreateItsHiddenPages()
    {
        var tabs = Own(new TabControl());
        _ = tabs.Handle;

        tabs.TabPages.AddRange([new TabPage(), new TabPage()]);

        Assert.That(tabs.TabPages.Cast<TabPage>().Select(page => page.IsHandleCreated), Is.EqualTo([true, false]));
    }

    [TestCase(65_535, 65_535)]
    [TestCase(65_536, 0)]
    public void OnlyATextBoxHoldsAVeryLongText(int length, int kept)
    {
        var (control, box) = (Own(new Control()), Own(new TextBox()));
        _ = (control.Handle, box.Handle);

        control.Text = box.Text = new string('a', length);

        Assert.That((control.Text.Length, box.Text.Length), Is.EqualTo((kept, length)));
    }

    private sealed class Probe : Control
    {
        public new void SetTopLevel(bool value) => base.SetTopLevel(value);

        public new void UpdateBounds(int x, int y, int width, int height) => base.UpdateBounds(x, y, width, height);
    }
}
