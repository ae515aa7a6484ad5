namespace LayoutWeaver.Forms.Tests.Machine;

[Apartment(ApartmentState.STA)]
public class ApartmentTests
{
    [Test]
    public async Task AFixturesTestsRunInTheApartmentAndAwaitOnOneThread()
    {
        var home = Thread.CurrentThread;
        using var form = new Form { Controls = { new TextBox() } };
        form.Show();

        await Task.Delay(1);
        Headless.Type(form.Controls[0], "typed");

        Assert.That((Thread.CurrentThread, home.GetApartmentState()), Is.EqualTo((home, ApartmentState.STA)));
        Assert.That(form.Controls[0].Text, Is.EqualTo("typed"));
    }

    [Test]
    [Apartment(ApartmentState.MTA)]
    public void AMethodMayAskForAnother() =>
        Assert.That(Thread.CurrentThread.GetApartmentState(), Is.EqualTo(ApartmentState.MTA));

    [Test]
    public void AThreadChoosesOnceAndSharesItsCreatorsClipboard()
    {
        var thread = new Thread(() => Clipboard.SetText($"{Thread.CurrentThread.GetApartmentState()}"));

        thread.SetApartmentState(ApartmentState.STA);
        Assert.That(thread.TrySetApartmentState(ApartmentState.MTA), Is.False);
        thread.Start();
        thread.Join();

        Assert.That(Clipboard.GetText(), Is.EqualTo("STA"));
    }
}
