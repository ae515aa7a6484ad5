using System.ComponentModel;
using Timer = System.Windows.Forms.Timer;

namespace LayoutWeaver.Forms.Tests.Driving;

public class LoopTests : FormTest
{
    private static int Here => Environment.CurrentManagedThreadId;

    [Test]
    public Task EveryAwaitComesBackToTheFormsThread() => Headless.RunAsync(async () =>
    {
        var (box, home) = (Shown(new TextBox()), Here);

        await Task.Delay(1);
        await Task.Run(() => box.Invoke(() => box.Text = $"{Here == home} "));
        box.SelectionStart = box.TextLength;
        Headless.Type(box, "typed");

        Assert.That((Here, box.Text), Is.EqualTo((home, "True typed")));
    });

    [Test]
    public Task WorkersAndProgressReportOnThatThread() => Headless.RunAsync(async () =>
    {
        var (home, threads) = (Here, new List<int>());
        using var worker = new BackgroundWorker { WorkerReportsProgress = true };
        IProgress<int> progress = new Progress<int>(_ => threads.Add(Here));
        worker.DoWork += (_, _) => worker.ReportProgress(50);
        worker.ProgressChanged += (_, _) => threads.Add(Here);
        worker.RunWorkerCompleted += (_, _) => threads.Add(Here);

        worker.RunWorkerAsync();
        await Task.Run(() => progress.Report(1));
        Headless.WaitUntil(() => threads.Count == 3);

        Assert.That(threads, Is.All.EqualTo(home));
    });

    [Test]
    public Task ADialogAfterAnAwaitInAHandlerIsAnswered() => Headless.RunAsync(() =>
    {
        var (button, result) = (Shown(new Button()), DialogResult.None);
        using var dialogs = Dialogs.Answer(DialogResult.OK);
        button.Click += async (_, _) =>
        {
            await Task.Yield();
            using var dialog = new Form();
            result = dialog.ShowDialog();
        };

        Headless.Click(button);
        Headless.WaitUntil(() => result != DialogResult.None);

        Assert.That(result, Is.EqualTo(DialogResult.OK));
        return Task.CompletedTask;
    });

    [Test]
    public Task ATimerThatTicksDuringAnAwaitSeesTheTestsAnswers() => Headless.RunAsync(async () =>
    {
        var answer = new TaskCompletionSource<DialogResult>();
        using var timer = new Timer { Interval = 1, Enabled = true };
        using var dialogs = Dialogs.Answer(DialogResult.Yes);
        timer.Tick += (_, _) => answer.TrySetResult(MessageBox.Show("?", "", MessageBoxButtons.YesNo));

        Assert.That(await answer.Task, Is.EqualTo(DialogResult.Yes));
    });

    [Test]
    public void AnExceptionInAnAsyncHandlerFailsTheTestAndItsFormsAreDisposed()
    {
        Button? button = null;

        var running = Headless.RunAsync(async () =>
        {
            button = Shown(new Button());
            var clicked = new TaskCompletionSource();
            button.Click += async (_, _) =>
            {
                await clicked.Task;
                throw new FormatException();
            };
            Headless.Click(button);
            clicked.SetResult();
            await new TaskCompletionSource().Task;
        });

        Assert.That(() => running, Throws.TypeOf<FormatException>());
        Assert.That(button!.IsDisposed);
    }

    [Test]
    public void APlainTestCanWaitForAnAsyncHandler()
    {
        var (button, home) = (Shown(new Button()), Here);
        button.Click += async (_, _) =>
        {
            await Task.Delay(1);
            button.Text = $"{Here == home}";
        };

        Headless.Click(button);
        Headless.WaitUntil(() => button.Text != "");

        Assert.That(button.Text, Is.EqualTo("True"));
    }

    [Test]
    public void AnotherTestOnTheSameThreadDoesNotTakeTheClick()
    {
        var (mine, theirs, clicked) = (Shown(new Button()), Shown(new Button()), new List<object?>());
        mine.Click += (sender, _) => clicked.Add(sender);
        theirs.Click += (sender, _) => clicked.Add(sender);
        new WindowsFormsSynchronizationContext().Post(_ => Headless.Click(theirs), null);

        Headless.Click(mine);

        Assert.That(clicked, Is.EqualTo(new[] { mine, theirs }));
    }

    [Test]
    public void AHandlerThatReadsMessagesItselfGetsWhatItAwaits()
    {
        var (button, isDone) = (Shown(new Button()), false);
        button.Click += (_, _) =>
        {
            SynchronizationContext.Current!.Post(_ => isDone = true, null);
            Application.DoEvents();
            button.Text = $"{isDone}";
        };

        Headless.Click(button);

        Assert.That(button.Text, Is.EqualTo("True"));
    }

    [Test]
    public void ATimeoutQuotesTheCondition() => Assert.That(
        () => Headless.WaitUntil(() => Here < 0, TimeSpan.Zero),
        Throws.TypeOf<TimeoutException>().With.Message.Contains("() => Here < 0"));

    [Test]
    public void InputFromAnotherThreadNamesRunAsync()
    {
        var (button, failure) = (Shown(new Button { Name = "save" }), default(Exception));
        var elsewhere = new Thread(() => failure = Assert.Catch(() => Headless.Click(button)));

        elsewhere.Start();
        elsewhere.Join();

        Assert.That(failure!.Message, Does.Contain("'save'").And.Contain("Headless.RunAsync"));
    }

    [Test]
    public async Task AnAwaitAfterShowGoesOnThoughWindowsFormsHasTakenTheContext()
    {
        var finished = Task.Run(async () =>
        {
            using var form = new Form();
            form.Show();
            var context = SynchronizationContext.Current;
            await Task.Delay(1);
            return context;
        });

        Assert.That(await finished, Is.TypeOf<WindowsFormsSynchronizationContext>());
    }

    [Test]
    public Task AMessageFromAnotherThreadIsHandledByTheOwner() => Headless.RunAsync(async () =>
    {
        var (box, home, threads) = (Shown(new TextBox()), Here, new List<int>());
        box.TextChanged += (_, _) => threads.Add(Here);

        await Task.Run(() => box.AppendText("sent"));
        await Task.Run(() => Headless.Type(box, "x"));

        Assert.That(threads, Is.EqualTo(new[] { home, home }));
    });

    [Test]
    public void AdvanceFiresTimersInOrderAndCarriesTheRestOver()
    {
        var ticks = "";
        using var slow = new Timer { Interval = 150_000, Enabled = true };
        using var fast = new Timer { Interval = 60_000, Enabled = true };
        slow.Tick += (_, _) => ticks += "S";
        fast.Tick += (_, _) => ticks += "f";

        Headless.Advance(TimeSpan.FromSeconds(179));
        Assert.That(ticks, Is.EqualTo("ffS"));
        Headless.Advance(TimeSpan.FromSeconds(1));
        Assert.That(ticks, Is.EqualTo("ffSf"));
    }

    [Test]
    public async Task AnApplicationIsStartedDrivenAndEnded()
    {
        var (log, bystander) = (new List<string>(), Shown(new Button()));

        await Headless.RunApplicationAsync(Main, async () =>
        {
            await Task.Yield();
            Headless.Click(Headless.Find<Button>(Headless.FindForm<Form>("Main"), "More"));
            log.Add(Headless.FindForm<Form>("Second").Text);
        });

        Assert.That(string.Join(", ", log), Is.EqualTo("STA, Second, ApplicationExitCall, ended"));
        Assert.That(bystander.IsDisposed, Is.False);

        void Main()
        {
            log.Add($"{Thread.CurrentThread.GetApartmentState()}");
            using var form = new Form { Text = "Main", Controls = { new Button { Text = "More" } } };
            form.Controls[0].Click += (_, _) => new Form { Text = "Second" }.Show();
            form.FormClosing += (_, e) =>
            {
                log.Add($"{e.CloseReason}");
                e.Cancel = true;
            };
            Application.Run(form);
            log.Add("ended");
        }
    }

    [Test]
    public Task ATestCanQuitTheApplicationItself()
    {
        var hasEnded = false;
        return Headless.RunApplicationAsync(
            () =>
            {
                Application.Run(new Form());
                hasEnded = true;
            },
            async () =>
            {
                var form = Headless.FindForm<Form>();
                Headless.Press(form, Keys.Alt | Keys.F4);
                while (!hasEnded)
                {
                    await Task.Delay(1);
                }

                Assert.That(form.IsDisposed);
            });
    }

    [Test]
    public void AnApplicationWithNoLoopIsReported() => Assert.That(
        () => Headless.RunApplicationAsync(() => { }, () => Task.CompletedTask),
        Throws.InvalidOperationException.With.Message.Contains("Application.Run"));
}
