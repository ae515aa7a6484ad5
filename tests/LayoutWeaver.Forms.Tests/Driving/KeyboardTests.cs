namespace LayoutWeaver.Forms.Tests.Driving;

public class KeyboardTests : FormTest
{
    [Test]
    public void TypingThrowsWhileAnotherControlRefusesToLetGo()
    {
        TextBox first = new() { Name = "first" }, second = new() { Top = 40 };
        first.Validating += (_, e) => e.Cancel = true;
        FormWith(first, second).Show();

        Assert.That(
            () => Headless.Type(second, "lost"),
            Throws.InvalidOperationException.With.Message.Contains("TextBox 'first' keeps the focus"));
        Assert.That(first.Text + second.Text, Is.Empty);
    }

    [TestCase(Keys.Apps)]
    [TestCase(Keys.Shift | Keys.F10)]
    public void TheKeyboardOpensAContextMenuAndWalksIt(Keys keys)
    {
        var (menu, chosen) = (Own(new ContextMenuStrip()), false);
        menu.Items.Add("Only", null, (_, _) => chosen = true);
        var button = Shown(new Button { ContextMenuStrip = menu });

        Headless.Press(button, keys);
        Assert.That(menu.Visible);
        Headless.Press(menu, Keys.Down);
        Headless.Press(menu, Keys.Enter);

        Assert.That(chosen);
    }

    [Test]
    public void F1AsksForHelpAndAltF4Closes()
    {
        var (box, log) = (Shown(new TextBox()), "");
        var form = box.FindForm()!;
        form.HelpRequested += (_, e) => (log, e.Handled) = (log + "help ", true);
        form.FormClosed += (_, e) => log += e.CloseReason;

        Headless.Press(box, Keys.F1);
        Headless.Press(box, Keys.Alt | Keys.F4);

        Assert.That(log, Is.EqualTo("help UserClosing"));
    }

    [Test]
    public void F4OpensAComboBoxAndShiftDownExtendsAList()
    {
        var combo = Shown(new ComboBox { Items = { "a" } });
        var list = Shown(new ListBox { Items = { "a", "b", "c" }, SelectionMode = SelectionMode.MultiExtended });

        Headless.Press(list, Keys.Home);
        Headless.Press(list, Keys.Shift | Keys.Down);
        Headless.Press(combo, Keys.F4);

        Assert.That((string.Concat(list.SelectedItems.Cast<string>()), combo.DroppedDown), Is.EqualTo(("ab", true)));
    }

    [Test]
    public void SendKeysTypesIntoTheFocusedControl()
    {
        TextBox first = new(), second = new() { Top = 40 };
        FormWith(first, second).Show();

        SendKeys.SendWait("Hé{+}x{BS}+a{TAB}");
        SendKeys.Send("{z 2}");
        SendKeys.Flush();

        Assert.That((first.Text, second.Text), Is.EqualTo(("Hé+A", "zz")));
    }
}
