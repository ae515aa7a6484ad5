namespace LayoutWeaver.Forms.Tests.Driving;

public class FindTests : FormTest
{
    [TestCase("city", "city")]
    [TestCase("Street", "street")]
    [TestCase("&Street:", "street")]
    [TestCase("Postcode", "code")]
    [TestCase("Leeds", "city")]
    public void AControlIsFoundByNameTextOrLabel(string sought, string name) =>
        Assert.That(Headless.Find<TextBox>(Sample(), sought).Name, Is.EqualTo(name));

    [Test]
    public void ItemsAreFoundInMenusThatAreClosed()
    {
        Assert.That(Headless.Find<ToolStripItem>(Sample(), "Save & close").Name, Is.EqualTo("save"));
        Assert.That(Headless.Find<ToolStripMenuItem>(Sample(), "Clear").Name, Is.EqualTo("clear"));
    }

    [Test]
    public void NoneOrSeveralListsWhatThereIs()
    {
        Assert.That(
            () => Headless.Find<TextBox>(Sample(), "Town"),
            Throws.InvalidOperationException.With.Message.Contains("no TextBox")
                .And.Message.Contains("TextBox, name \"street\", label \"Street:\""));
        Assert.That(
            () => Headless.Find<Control>(Sample(), "Street"),
            Throws.InvalidOperationException.With.Message.Contains("2 of the type Control")
                .And.Message.Contains("Label, text \"Street:\""));
    }

    private Form Sample() => FormWith(
        new Label { Text = "&Street:" },
        new TextBox { Name = "city", Text = "Leeds", Location = new Point(120, 40), TabIndex = 9 },
        new TextBox { Name = "street", Left = 120 },
        new TextBox
        {
            Name = "code",
            Top = 80,
            AccessibleName = "Postcode",
            ContextMenuStrip =
                Own(new ContextMenuStrip { Items = { new ToolStripMenuItem("Clear") { Name = "clear" } } }),
        },
        new MenuStrip
        {
            Items = { new ToolStripMenuItem("File", null, new ToolStripMenuItem("&Save && close") { Name = "save" }) },
        });
}
