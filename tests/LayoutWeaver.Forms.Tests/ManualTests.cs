using System.Runtime.InteropServices;
using Microsoft.Win32;

namespace LayoutWeaver.Forms.Tests;

/// <summary>The examples of docs/forms.md and docs/ui-tests.md.</summary>
public class ManualTests : FormTest
{
    [Test]
    public void TheOpeningExample()
    {
        var name = new TextBox { Dock = DockStyle.Top };
        var delete = new Button { Text = "Delete", Dock = DockStyle.Bottom };
        delete.Click += (_, _) => MessageBox.Show($"Delete {name.Text}?", "Orders", MessageBoxButtons.YesNo);
        using var form = new Form { Controls = { name, delete } };
        using var dialogs = Dialogs.Answer(DialogResult.Yes);
        form.Show();

        Headless.Type(name, "order 7");
        Headless.Click(delete);

        Assert.That(dialogs.Shown.Single().Text, Is.EqualTo("Delete order 7?"));
    }

    [Test]
    public void TheRegistryIsFilled()
    {
        using var registry = InMemoryRegistry.Isolate();
        Registry.SetValue(@"HKEY_CURRENT_USER\Software\Acme", "Theme", "Dark");

        Assert.That(Registry.CurrentUser.OpenSubKey(@"Software\Acme")?.GetValue("Theme"), Is.EqualTo("Dark"));
    }

    [Test]
    public void TheExamplesOfUiTestsAreTestsOfTheSample()
    {
        var sample = Squeezed("src/Samples/Orders.Tests/OrderFormTests.cs");

        var examples = Blocks("docs/ui-tests.md").Append(Blocks("README.md").Last());

        Assert.That(examples, Is.All.Matches<string>(each => sample.Contains(each!)));

        static IEnumerable<string> Blocks(string page) =>
            Squeezed(page).Split("```csharp").Skip(1).Select(rest => rest.Split("```")[0]);

        static string Squeezed(string file) => string.Concat(File.ReadAllText(Repository.PathOf(file)).Split());
    }

    /// <summary>The rule that version 0.1.0 asked for is in this project's FodyWeavers.xml.</summary>
    [Test]
    public void AnApplicationsOwnImportsReachTheBridge()
    {
        const int SetText = 0xC, Select = 0xB1;
        var box = Shown(new TextBox());

        SendText(box.Handle, SetText, 0, "imported");
        _ = SendMessage(box.Handle, Select, 2, 6);

        Assert.That(box.SelectedText, Is.EqualTo("port"));
    }

    [DllImport("user32.dll")]
    private static extern nint SendMessage(nint window, int message, nint w, nint l);

    [DllImport("user32.dll", EntryPoint = "SendMessage", CharSet = CharSet.Unicode)]
    private static extern nint SendText(nint window, int message, nint w, string text);
}
