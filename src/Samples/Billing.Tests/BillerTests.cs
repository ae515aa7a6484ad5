using LayoutWeaver;

namespace Billing.Tests;

/// <summary>Each test has a disk and a bank of its own, although all run at once against the same statics.</summary>
[Parallelizable(ParallelScope.All)]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class BillerTests : IDisposable
{
    private readonly Shim taxFile = Shim.For(() => File.ReadAllText(Shim.Any<string>())).Returns("0.20");
    private readonly Shim ledger = Shim.For(() => File.AppendAllText("ledger.txt", Shim.Any<string>())).DoesNothing();
    private readonly Shim bank =
        Shim.For((PaymentGateway any) => any.ChargeAsync(Shim.Any<string>(), Shim.Any<decimal>())).Returns(true);

    public void Dispose()
    {
        taxFile.Dispose();
        ledger.Dispose();
        bank.Dispose();
    }

    [TestCase("2024-01-03", "2024-02-02")]
    [TestCase("2024-01-04", "2024-02-05")]
    [TestCase("2024-01-05", "2024-02-05")]
    public async Task NothingFallsDueAtAWeekend(DateTime today, DateTime due)
    {
        using var clock = Shim.For(() => DateTime.Today).Returns(today);

        var invoice = await Biller.BillAsync("ada", 100);

        Assert.That(invoice.Due, Is.EqualTo(due));
    }

    [Test]
    public async Task TheRegionChoosesTheTaxThatIsCharged()
    {
        using var region = Shim.For(() => Environment.GetEnvironmentVariable("BILLING_REGION")).Returns("north");
        using var northernTax = Shim.For(() => File.ReadAllText("tax-north.txt")).Returns("0.25");

        await Biller.BillAsync("ada", 100);

        Assert.That(bank.Calls.Single().Arguments, Is.EqualTo(new object[] { "ada", 125m }));
    }

    [Test]
    public async Task ARefusedChargeStaysOpenInTheLedger()
    {
        using var id = Shim.For(() => Guid.NewGuid()).Returns(Guid.Empty);
        using var limit = Shim
            .For(() => PaymentGateway.Instance.ChargeAsync("ada", Shim.Where<decimal>(amount => amount > 1000)))
            .Returns(false);

        await Biller.BillAsync("ada", 10);
        await Biller.BillAsync("ada", 5000);

        Assert.That(
            ledger.Calls.Select(call => call.Arguments[1]),
            Is.EqualTo([$"{Guid.Empty} paid\n", $"{Guid.Empty} open\n"]));
    }

    [Test]
    public async Task ABankThatIsDownIsTriedThreeTimesWithLongerPauses()
    {
        using var outage = Shim.For(() => PaymentGateway.Instance.ChargeAsync("ada", 120)).Throws(new IOException());
        using var pauses = Shim.For(() => Task.Delay(Shim.Any<TimeSpan>())).DoesNothing();

        var invoice = await Biller.BillAsync("ada", 100);

        Assert.That((invoice.IsPaid, outage.Calls.Count), Is.EqualTo((false, 3)));
        Assert.That(pauses.Calls.Select(call => ((TimeSpan)call.Arguments[0]!).TotalMinutes), Is.EqualTo([1, 2, 3]));
    }
}
