using System.Drawing;
using System.Windows.Forms;
using LayoutWeaver;
using LayoutWeaver.Forms;
using static LayoutWeaver.Forms.Headless;

namespace Orders.Tests;

[Parallelizable(ParallelScope.All)]
public class OrderFormTests
{
    [Test]
    public void AnOrderIsEnteredFromTheCatalogue()
    {
        using var form = Open();

        Click(Find<ToolStripButton>(form, "New order"));
        Click(Find<TreeView>(form, "categoryTree").Nodes[2].FirstNode!);
        DoubleClick(Find<ListView>(form, "productList").Items[0]);

        Assert.That(Find<Label>(form, "totalLabel").Text, Is.EqualTo("Total: 32.30"), "34.00, less 5%");
    }

    [Test]
    public void AQuantityIsTypedIntoTheGrid()
    {
        using var form = Open();
        var grid = Find<DataGridView>(form, "grid");

        Click(grid["quantityColumn", 2]);
        Type(grid, "5\n");

        Assert.That(grid["amountColumn", 2].Value, Is.EqualTo(5 * 68m));
        Assert.That(form.Total, Is.EqualTo(987.52m));
    }

    [Test]
    public void TheArrowKeysRaiseTheDiscount()
    {
        using var form = Open();

        Press(Find<NumericUpDown>(form, "Discount (%)"), Keys.Up);

        Assert.That(form.Total, Is.EqualTo(913.21m), "971.50, less 6%");
    }

    [Test]
    public void AnEmptyAddressCannotBeLeft()
    {
        using var form = Open();
        var address = Find<TextBox>(form, "Address");

        Press(address, Keys.Control | Keys.A);
        Type(address, "\b\t");

        Assert.That((address.Focused, Status(form)), Is.EqualTo((true, "Enter an address")));
    }

    [Test]
    public Task SavingSaysWhen() => RunAsync(async () =>
    {
        var disk = new TaskCompletionSource();
        using var drafts = Shim.For(() => Drafts.SaveAsync(Shim.Any<IReadOnlyList<OrderLine>>())).Returns(disk.Task);
        using var clock = Shim.For(() => DateTime.Now).Returns(new DateTime(2030, 1, 1, 9, 41, 0));
        using var form = Open();

        Click(Find<ToolStripButton>(form, "Save draft"));
        Assert.That(Status(form), Is.EqualTo("Saving"));
        await Task.Run(disk.SetResult);
        WaitUntil(() => Status(form) != "Saving");

        Assert.That(Status(form), Is.EqualTo("Draft saved at 09:41"));
    });

    [Test]
    public void TheNoticeOfASaveGoesAfterAMinute()
    {
        using var drafts =
            Shim.For(() => Drafts.SaveAsync(Shim.Any<IReadOnlyList<OrderLine>>())).Returns(Task.CompletedTask);
        using var form = Open();
        Click(Find<ToolStripButton>(form, "Save draft"));

        Advance(TimeSpan.FromSeconds(59));
        Assert.That(Status(form), Does.StartWith("Draft saved"));
        Advance(TimeSpan.FromSeconds(1));
        Assert.That(Status(form), Is.EqualTo("5 lines, 1 on back order"));
    }

    [Test]
    public void TheContextMenuRemovesALine()
    {
        using var form = Open();
        var toner = Find<DataGridView>(form, "grid")["productColumn", 2];

        Click(toner);
        RightClick(toner);
        Click(Find<ToolStripMenuItem>(form, "Remove this line"));

        Assert.That(Status(form), Is.EqualTo("4 lines, 0 on back order"));
    }

    [TestCase(DialogResult.Yes, "Sent")]
    [TestCase(DialogResult.No, "5 lines, 1 on back order")]
    public void SubmittingAsksFirst(DialogResult answer, string status)
    {
        using var dialogs = Dialogs.Answer(answer);
        using var form = Open();

        Click(Find<Button>(form, "Submit order"));

        Assert.That(dialogs.Shown.Single().Text, Is.EqualTo("Send this order for Riverbank School?"));
        Assert.That(Status(form), Is.EqualTo(status));
    }

    [Test]
    public void TheMenuOpensTheSettings()
    {
        using var form = Open();
        using var dialogs = Dialogs.Answer(dialog =>
        {
            Click(Find<Button>(dialog.Form!, "OK"));
            return DialogResult.None;
        });

        Click(Find<ToolStripMenuItem>(form, "Settings..."));

        Assert.That(dialogs.Shown.Single().Result, Is.EqualTo(DialogResult.OK));
    }

    [Test]
    public void ANewOrderReadsAsRecorded()
    {
        using var form = Open();

        Click(Find<ToolStripButton>(form, "New order"));

        Snapshot.MatchText(form, "Goldens/new-order");
    }

    [Test]
    public void TheCreditBarLooksAsRecorded()
    {
        using var form = Open();
        var bar = Find<ToolStripProgressBar>(form, "creditBar");

        // The form scales with its font, which differs between machines.
        (bar.AutoSize, bar.Size) = (false, new Size(100, 12));

        Snapshot.Match(bar.Control, "Goldens/credit-bar");
    }

    private static OrderForm Open()
    {
        var form = new OrderForm();
        form.Show();
        return form;
    }

    private static string? Status(Form form) => Find<ToolStripStatusLabel>(form, "statusLabel").Text;
}
