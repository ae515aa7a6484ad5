namespace LayoutWeaver.Forms.Tests;

public class DialogTests : FormTest
{
    [TestCase(MessageBoxButtons.OK, DialogResult.OK)]
    [TestCase(MessageBoxButtons.OKCancel, DialogResult.Cancel)]
    [TestCase(MessageBoxButtons.YesNo, DialogResult.No)]
    [TestCase(MessageBoxButtons.YesNoCancel, DialogResult.Cancel)]
    [TestCase(MessageBoxButtons.AbortRetryIgnore, DialogResult.Abort)]
    public void AnUnansweredMessageBoxBacksOut(MessageBoxButtons buttons, DialogResult expected) =>
        Assert.That(MessageBox.Show("Sure?", "Delete", buttons), Is.EqualTo(expected));

    [Test]
    public void MessageBoxesAreAnsweredAndRecorded()
    {
        using var dialogs = Dialogs.Answer(DialogResult.Yes);

        MessageBox.Show("Sure?", "Delete", MessageBoxButtons.YesNo);
        MessageBox.Show("Done.");

        Assert.That(
            dialogs.Shown.Select(dialog => (dialog.Title, dialog.Text, dialog.Result)),
            Is.EqualTo([("Delete", "Sure?", DialogResult.Yes), ("", "Done.", DialogResult.OK)]));
    }

    [Test]
    public void AnAnswerThatIsNotOnOfferIsRefused()
    {
        using var dialogs = Dialogs.Answer(DialogResult.Retry);

        Assert.That(
            () => MessageBox.Show("Sure?", "Delete", MessageBoxButtons.YesNo),
            Throws.InvalidOperationException.With.Message.Contains("Retry is not among the buttons (No, Yes)"));
    }

    [Test]
    public void TheInnermostScopeAnswersUntilItIsDisposed()
    {
        using var outer = Dialogs.Answer(DialogResult.Yes);
        using (Dialogs.Answer(DialogResult.No))
        {
            Assert.That(MessageBox.Show("", "", MessageBoxButtons.YesNoCancel), Is.EqualTo(DialogResult.No));
        }

        Assert.That(MessageBox.Show("", "", MessageBoxButtons.YesNoCancel), Is.EqualTo(DialogResult.Yes));
    }

    [Test]
    public void AnUnansweredFormIsShownAndThenCancelled()
    {
        var (form, wasShown) = (FormWith(), false);
        form.Shown += (_, _) => wasShown = true;

        Assert.That((form.ShowDialog(), wasShown), Is.EqualTo((DialogResult.Cancel, true)));
    }

    [Test]
    public void AFormThatRefusesToCloseDoesNotHang()
    {
        var form = FormWith();
        form.FormClosing += (_, closing) =>
            closing.Cancel = MessageBox.Show("Discard?", "", MessageBoxButtons.YesNo) == DialogResult.No;

        Assert.That((form.ShowDialog(), form.Visible), Is.EqualTo((DialogResult.Cancel, false)));
    }

    [Test]
    public void AFormCanBeFilledInWhileItsOwnerIsDisabled()
    {
        var (name, ok) = (new TextBox(), new Button { Top = 40, DialogResult = DialogResult.OK });
        var (behind, clicksBehind) = (Shown(new Button()), 0);
        behind.Click += (_, _) => clicksBehind++;
        using var dialogs = Dialogs.Answer(_ =>
        {
            Headless.Click(behind);
            Headless.Type(name, "typed");
            Headless.Click(ok);
            return DialogResult.None;
        });

        var result = FormWith(name, ok).ShowDialog(behind.FindForm());
        Headless.Click(behind);

        Assert.That((result, name.Text, clicksBehind), Is.EqualTo((DialogResult.OK, "typed", 1)));
        Assert.That(dialogs.Shown.Single().Result, Is.EqualTo(DialogResult.OK));
    }

    [Test]
    public void ADialogThatKeepsShowingItselfFailsRatherThanOverflowsTheStack()
    {
        Assert.That(ShowAgain, Throws.InvalidOperationException.With.Message.Contains("inside one another"));

        static void ShowAgain()
        {
            using var form = new Form();
            form.Shown += (_, _) => ShowAgain();
            form.ShowDialog();
        }
    }

    [Test]
    public void AFormLeftOpenMayCloseItself()
    {
        using var dialogs = Dialogs.Answer(DialogResult.None);
        dialogs.Timeout = TimeSpan.FromMinutes(1);
        var form = FormWith();
        form.Shown += async (_, _) =>
        {
            await Task.Delay(100);
            form.DialogResult = DialogResult.Yes;
        };

        Assert.That(form.ShowDialog(), Is.EqualTo(DialogResult.Yes));
    }

    [Test]
    public void AFormLeftOpenIsCancelledWhenTimeIsUp()
    {
        using var dialogs = Dialogs.Answer(DialogResult.None);
        dialogs.Timeout = TimeSpan.FromMilliseconds(30);

        Assert.That(FormWith().ShowDialog(), Is.EqualTo(DialogResult.Cancel));
    }

    [Test]
    public void ADialogOpenedByAnotherIsAnsweredInTurn()
    {
        var (outer, inner) = (FormWith(), FormWith());
        (outer.Text, inner.Text) = ("outer", "inner");
        outer.Shown += (_, _) => inner.ShowDialog(outer);
        using var dialogs = Dialogs.Answer(DialogResult.OK);

        outer.ShowDialog();

        Assert.That(dialogs.Shown.Select(dialog => dialog.Title), Is.EqualTo(["inner", "outer"]));
    }

    [Test]
    public void AFailureWhileAnsweringReachesTheTest()
    {
        using var dialogs = Dialogs.Answer(_ => throw new FormatException());

        Assert.That(FormWith().ShowDialog, Throws.TypeOf<FormatException>());
    }

    [Test]
    public void AFileDialogReturnsWhatTheTestPicks()
    {
        var open = Own(new OpenFileDialog());
        Assert.That(open.ShowDialog(), Is.EqualTo(DialogResult.Cancel));

        using var dialogs = Dialogs.Answer(dialog =>
        {
            ((FileDialog)dialog.CommonDialog!).FileName = "orders.csv";
            return DialogResult.OK;
        });

        Assert.That((open.ShowDialog(), open.FileName), Is.EqualTo((DialogResult.OK, "orders.csv")));
    }

    [Test]
    public void TheOtherCommonDialogsAreCancelled()
    {
        CommonDialog[] all =
            [new ColorDialog(), new FontDialog(), new FolderBrowserDialog(), new SaveFileDialog(), new PrintDialog()];

        Assert.That(all.Select(dialog => Own(dialog).ShowDialog()), Is.All.EqualTo(DialogResult.Cancel));
    }

    [Test]
    public void ATaskDialogReturnsAStandardButton()
    {
        using var dialogs = Dialogs.Answer(DialogResult.Yes);
        var page = new TaskDialogPage { Heading = "Save?", Buttons = { TaskDialogButton.Yes, TaskDialogButton.No } };

        Assert.That((TaskDialog.ShowDialog(page), dialogs.Shown[0].Text), Is.EqualTo((TaskDialogButton.Yes, "Save?")));
    }
}
