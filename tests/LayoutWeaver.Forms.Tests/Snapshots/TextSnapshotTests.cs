using CsCheck;
using LayoutWeaver.Forms.Snapshots;
using static System.Windows.Forms.DataGridViewSelectionMode;

namespace LayoutWeaver.Forms.Tests.Snapshots;

public class TextSnapshotTests : FormTest
{
    private static readonly RecordingPolicy AtHome = new(RecordsMissing: true, Updates: false);

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    private string Golden => Path.Combine(folder, "form.txt");

    [TearDown]
    public void DeleteFolder() => Directory.Delete(folder, recursive: true);

    [Test]
    public void TheOutlineHasRolesNamesTextsValuesAndStates()
    {
        var tree =
            new TreeView { Nodes = { new TreeNode("Open", [new("Leaf")]), new TreeNode("Shut", [new("Unseen")]) } };
        var wrap = new ToolStripMenuItem("Wrap") { Checked = true };
        var form = FormWith(
            new TextBox { Name = "password", Text = "abc", UseSystemPasswordChar = true },
            new CheckBox { Text = "&Fish && chips", Checked = true, Enabled = false },
            new NumericUpDown { DecimalPlaces = 1, Value = 2.5m },
            new Panel { Visible = false, Controls = { new Button() } },
            new ListBox { Items = { "one", "two" }, SelectedIndex = 1 },
            new ListView { Columns = { "Name" }, Items = { new ListViewItem(["a", "b"]) } },
            tree,
            new DataGridView { DataSource = new[] { new { Id = 7 } }, SelectionMode = FullRowSelect },
            new TabControl { TabPages = { "First", "Second" } },
            new MenuStrip { Items = { new ToolStripMenuItem("&File", null, wrap) } });
        form.Text = "Orders";
        tree.Nodes[0].Expand();
        File.WriteAllText(Golden, """
            Form "Orders"
              TextBox password = "***" [focused]
              CheckBox "Fish & chips" [disabled, checked]
              NumericUpDown = 2.5
              Panel [hidden]
              ListBox
                Item "one"
                Item "two" [selected]
              ListView
                Column "Name"
                Item "a" "b"
              TreeView
                Node "Open" [expanded]
                  Node "Leaf"
                Node "Shut" [collapsed]
              DataGridView
                Column "Id"
                Row "7" [selected]
              TabControl
                TabPage "First" [selected]
                TabPage "Second"
              MenuStrip
                ToolStripMenuItem "File"
                  ToolStripMenuItem "Wrap" [checked]
            """);

        Assert.DoesNotThrow(() => Snapshot.MatchText(form, Golden));
    }

    [Test]
    public void AnyTextStaysOnItsLineAndDiffersFromAnyOther()
    {
        var texts = Gen.String[Gen.Char["a\\\"nu\r\n\t\u0085\u2028\u2029\u000B\uD83D\uDE00"], 0, 4];

        Gen.Select(texts, texts).Sample(
            (one, other) =>
            {
                var (first, second) = (Line(one), Line(other));
                Assert.That(first.ReplaceLineEndings("\n").Split('\n'), Has.Length.EqualTo(1));
                Assert.That(first == second, Is.EqualTo(one == other));
            },
            seed: "0000000000aa",
            threads: 1);

        static string Line(string text) => System.Text.Encoding.UTF8.GetString(
            System.Text.Encoding.UTF8.GetBytes(OutlineLine.Of(new TreeNode(text))));
    }

    [Test]
    public void AMissingGoldenIsRecordedAndFailsOnce()
    {
        var golden = new GoldenText(Path.Combine(folder, "form"), "Form\n");

        Assert.That(() => golden.Check(AtHome), Throws.TypeOf<SnapshotException>().With.Message.Contains("recorded"));
        Assert.That(File.ReadAllText(Golden), Is.EqualTo("Form\n"));
        Assert.DoesNotThrow(() => golden.Check(AtHome));
    }

    [Test]
    public void AMismatchShowsTheLinesThatDifferAndAnUpdateAcceptsThem()
    {
        File.WriteAllText(Golden, "\uFEFF1\r\n2\r\n3\r\n4\r\nold\r\n5\r\n");
        var golden = new GoldenText(Golden, "1\n2\n3\n4\nnew\n5\n");

        var message = Assert.Throws<SnapshotException>(() => golden.Check(AtHome))!.Message.ReplaceLineEndings("\n");

        Assert.That(message, Does.Contain("\n  ...\n  3\n  4\n- old\n+ new\n  5\n"));
        Assert.That(File.ReadAllText(Path.Combine(folder, "form.actual.txt")), Does.Contain("new"));
        golden.Check(AtHome with { Updates = true });
        Assert.That(Directory.GetFiles(folder).Select(File.ReadAllText).Single(), Does.Contain("new"));
    }

    [Test]
    public void AListOfMillionsIsCutShort()
    {
        var list = new ListView { VirtualMode = true, VirtualListSize = 5_000_000 };
        list.RetrieveVirtualItem += (_, e) => e.Item = new ListViewItem("row");

        Assert.That(Outline.Of(Shown(list)).Split('\n'), Has.Length.EqualTo(1003).And.Contains("  ..."));
    }
}
