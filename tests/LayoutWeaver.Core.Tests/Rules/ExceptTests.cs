namespace LayoutWeaver.Core.Tests.Rules;

internal sealed class ExceptTests : WorkbenchTests
{
    private const string Library = """
        namespace Acme
        {
            class Sensor { int Read() => Math.Abs(1); class Probe { int Read() => 2; } }
            class Pump { int Read() => 3; }
            class Valve { int Read() => (int)Environment.TickCount64; }
            class Cache<T> { int Read() => 4; }
        }
        """;

    [TestCase("Acme.Sensor", "Pump Valve Cache`1")]
    [TestCase("Acme.Sensor+Probe", "Sensor Pump Valve Cache`1")]
    [TestCase(" Acme.*e ; Acme.Pump; ", "Sensor Sensor+Probe")]
    [TestCase("Acme.Cache{T};Acme.S*", "Pump Valve")]
    public void ItLeavesTypesOutWithThoseNestedInThem(string except, string left)
    {
        var outcome = Bench.Build(Library, $"<Override Type='Acme.**' Except='{except}' Method='Read' />").Succeeded();

        Assert.That(
            outcome.Changes, Is.EquivalentTo(left.Split(' ').Select(type => $"overridden Acme.{type}#Read()")));
    }

    [TestCase("Publicize", "publicized Acme.Sensor")]
    [TestCase("Keep", "kept Acme.Sensor")]
    public void ARuleThatTakesNestedTypesAlongLeavesTheirsOut(string rule, string change)
    {
        var outcome = Bench.Build(Library, $"<{rule} Type='Acme.S*' Except='Acme.Sensor.Probe' />").Succeeded();

        Assert.That(outcome.Changes, Has.Member(change).And.No.Member($"{change}+Probe"));
    }

    [Test]
    public void ABanHasExceptionsToo()
    {
        const string Rule = "<Check><Forbid Type='System.*' Except='System.Object;System.Math' Member='*' /></Check>";

        var message = Bench.Build(Library, Rule).FailedWith(DiagnosticCode.ForbiddenUse, line: 5);

        Assert.That(message, Does.Contain("TickCount64"));
    }

    [Test]
    public void AMisspeltExceptionIsAnError() => Assert.That(
        Bench.Build(Library, "<Unseal Type='**' Except='Acme.Pumb' />").FailedWith(DiagnosticCode.RuleMatchesNothing),
        Does.Contain("'Acme.Pumb'. Did you mean 'Acme.Pump'?"));

    [Test]
    public void ItNeedsAType() => Assert.That(
        Bench.Build(Library, "<StubNatives Except='Acme.Pump' />").FailedWith(DiagnosticCode.MissingAttribute),
        Does.Contain("'Type' beside 'Except'"));
}
