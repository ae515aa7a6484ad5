namespace LayoutWeaver.EndToEnd.Tests.Forms;

/// <summary>
/// Each test framework has its own threads and synchronization context. The bridge's own tests use NUnit.
/// </summary>
public class UiTestFrameworkTests : WorkspaceTests
{
    private const int Classes = 3;

    private const string Cases = """
        [Case] public Task WithALoop() => Headless.RunAsync(async () =>
        {
            using var dialogs = Dialogs.Answer(DialogResult.Yes);
            var button = Shown();
            button.Click += async (_, _) =>
            {
                await Task.Run(() => button.Invoke(() => button.Tag = 1));
                button.Text = $"{MessageBox.Show("?", "", MessageBoxButtons.YesNo)}";
            };
            await Task.Delay(10);
            Headless.Click(button);
            Headless.WaitUntil(() => button.Text == "Yes");
        });

        [Case] public async Task WithNone()
        {
            var button = Shown();
            button.Click += (_, _) => button.Text = "clicked";
            await Task.Delay(10);
            try { Headless.Click(button); }
            catch (InvalidOperationException failure) when (failure.Message.Contains("RunAsync")) { return; }
            if (button.Text != "clicked") throw new Exception("The click was lost.");
        }

        static Button Shown()
        {
            var button = new Button { Parent = new Form() };
            button.Parent.Show();
            return button;
        }
        """;

    private const string Apartments = """
        [TestClass] public class OnAMethod
        {
            [STATestMethod] public void Runs() =>
                Assert.AreEqual(ApartmentState.STA, Thread.CurrentThread.GetApartmentState());
        }

        [STATestClass] public class OnAClass
        {
            [TestMethod] public void Runs() =>
                Assert.AreEqual(ApartmentState.STA, Thread.CurrentThread.GetApartmentState());
        }
        """;

    [TestCase("MSTest", Apartments, 2, TestName = "{m}({0})")]
    [TestCase("xunit", "", 0, TestName = "{m}({0})")]
    [TestCase("xunit.v3", "", 0, TestName = "{m}({0})")]
    public void AsyncTestsRunInParallelAndLoseNoInput(string name, string ownTests, int ownCount)
    {
        var framework = new TestFramework(name);
        var classes = Enumerable.Range(0, Classes).Select(index => $"[Cases] public class C{index} {{ {Cases} }}");
        var tests = framework.AddTo(Workspace.Library("Tests")).Package("LayoutWeaver.Forms").File(
            "Tests.cs", "using System.Windows.Forms; using LayoutWeaver.Forms;" + string.Concat(classes) + ownTests);

        tests.Build().Succeeded();

        Assert.That(framework.Run(tests), Is.EqualTo((2 * Classes) + ownCount));
    }
}
