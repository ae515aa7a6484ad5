namespace LayoutWeaver.Forms.Tests.Controls;

public class AccessibilityTests : FormTest
{
    [TestCase(typeof(TextBox), AccessibleRole.Text)]
    [TestCase(typeof(RichTextBox), AccessibleRole.Text)]
    [TestCase(typeof(ComboBox), AccessibleRole.ComboBox)]
    [TestCase(typeof(ListBox), AccessibleRole.List)]
    [TestCase(typeof(TreeView), AccessibleRole.Outline)]
    [TestCase(typeof(ProgressBar), AccessibleRole.ProgressBar)]
    [TestCase(typeof(Panel), AccessibleRole.Client)]
    public void A_control_has_the_role_of_its_class(Type type, AccessibleRole role) =>
        Assert.That(Shown((Control)Activator.CreateInstance(type)!).AccessibilityObject.Role, Is.EqualTo(role));

    [Test]
    public void A_field_has_the_name_of_its_label_and_reports_its_value_state_and_place()
    {
        var box = new TextBox { Text = "Lisbon", ReadOnly = true, TabIndex = 1, Top = 40 };
        FormWith(new Label { Text = "&City", TabIndex = 0 }, box).Show();
        var field = box.AccessibilityObject;

        Assert.That((field.Name, field.Value), Is.EqualTo(("City", "Lisbon")));
        Assert.That(
            field.State, Is.EqualTo(AccessibleStates.Focusable | AccessibleStates.Focused | AccessibleStates.ReadOnly));
        box.Enabled = false;
        Assert.That(field.State, Is.EqualTo(AccessibleStates.Unavailable | AccessibleStates.ReadOnly));
        Assert.That(field.Bounds.Contains(box.PointToScreen(new Point(5, 5))));
    }

    [Test]
    public void A_password_is_not_given_away()
    {
        var field = Shown(new TextBox { Text = "secret", UseSystemPasswordChar = true }).AccessibilityObject;

        Assert.That(field.State.HasFlag(AccessibleStates.Protected));
        Assert.That(field.Value, Does.Not.Contain("secret"));
    }

    [Test]
    public void The_items_of_a_list_are_its_children()
    {
        var item = Shown(new ListBox { Items = { "a", "b" }, SelectedIndex = 1 }).AccessibilityObject.GetChild(1)!;

        Assert.That((item.Role, item.Name), Is.EqualTo((AccessibleRole.ListItem, "b")));
        Assert.That(item.State.HasFlag(AccessibleStates.Selected));
    }
}
