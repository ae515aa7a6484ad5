namespace LayoutWeaver.Core.Tests.Shims;

/// <summary>A mistaken shim fails the build at its own line, with the fix.</summary>
internal sealed class MistakeTests : WorkbenchTests
{
    private const string Extras = """
        public interface IUnbuilt { int Run(); }
        public struct Money
        {
            public static explicit operator int(Money money) => 0;
            public static explicit operator long(Money money) => 0;
        }
        public static class Json { public static int Depth(System.Text.Json.Utf8JsonReader reader) => 0; }
        """;

    public MistakeTests() => Bench.Compile("Lib", Workbench.Fixture("Shims/Library.cs") + Extras);

    [TestCase("() => 5", "uses no method")]
    [TestCase("() => Log.Lines", "A field cannot be shimmed")]
    [TestCase("() => sensor.Read(1) + sensor.Read(2)", "computes with")]
    [TestCase("() => !sensor.TryRead(\"\", out _)", "computes with")]
    [TestCase("() => { Log.Write(\"\"); Log.Write(\"\"); }", "several statements")]
    [TestCase("() => sensor?.Name", "condition")]
    [TestCase("() => DateTime.Now.Year", "both get_Now and get_Year")]
    [TestCase("async () => await sensor.ReadAsync(1)", "Leave out 'async'")]
    [TestCase("Uses.Year", "no C# or Visual Basic lambda")]
    [TestCase("stored", "no C# or Visual Basic lambda")]
    [TestCase("() => sensor.Read(Shim.Any<int>() + 1)", "whole argument")]
    [TestCase("() => Log.Format(\"\", Shim.Any<string>(), 1)", "whole argument")]
    [TestCase("(Sensor any) => Log.Write(any.Name)", "whole argument")]
    [TestCase("() => sensor.Scale(Shim.Where<int>(x => x > 0), 0, 0)", "Shim.Where<long>")]
    public void ALambdaThatNamesNoSingleMember(string lambda, string advice) =>
        AssertFails($"Shim.For({lambda});", DiagnosticCode.ShimNamesNoMember, advice);

    [TestCase("sensor.Read(1)).Runs((int channel) => 1", "Runs((Sensor self, int channel) => ...)")]
    [TestCase("sensor.Read(1)).Runs((Sensor self, long channel) => 1", "Runs((Sensor self, int channel) => ...)")]
    [TestCase("sensor.Read(1)).Runs((Probe self, int channel) => 1", "Runs((Sensor self, int channel) => ...)")]
    [TestCase("sensor.Read(1)).Everywhere().Runs(() => \"text\"", "and return int")]
    [TestCase("sensor.Read(1)).Runs(() => { }", "and return int")]
    [TestCase("sensor.ReadAsync(1)).Runs(() => \"text\"", "and return Task<int>")]
    [TestCase("sensor.TryRead(\"\", out _)).Runs((Sensor a, string b, int c) => true", "out int value")]
    [TestCase("sensor.Name = \"\").Returns(\"\"", "DoesNothing()")]
    [TestCase("new Random()).DoesNothing(", "must give an instance")]
    public void ABehaviourThatDoesNotFit(string rest, string advice) =>
        AssertFails($"Shim.For(() => {rest});", DiagnosticCode.ShimBehaviourDoesNotFit, advice);

    [TestCase("(IUnbuilt any) => any.Run()", "no library in sight implements it")]
    [TestCase("() => stored()", "to a delegate")]
    [TestCase("() => EditMode.IsActive", "belongs to LayoutWeaver")]
    [TestCase("(Money any) => (int)any", "only in its result")]
    [TestCase("() => Json.Depth(default)", "Write Shim.Any")]
    public void AMemberThatCannotBeShimmed(string lambda, string advice) =>
        AssertFails($"Shim.For({lambda});", DiagnosticCode.MemberCannotBeShimmed, advice);

    [Test]
    public void EveryMistakeIsReportedAtItsLine()
    {
        var outcome = Bench.BuildTests(Test("""
            var shim = Shim.For(() => sensor.Read(1));
            Shim.For(() => 5);
            shim.Runs((int channel) => 1);
            """));

        Assert.That(outcome.Codes, Is.EquivalentTo(["LW7001:3", "LW7002:4"]));
    }

    private static string Test(string body) =>
        $"using Acme; class Tests {{ void Run(Sensor sensor, Func<int> stored) {{\n{body}\n}} }}";

    private void AssertFails(string statement, DiagnosticCode code, string advice)
    {
        foreach (var optimize in new[] { false, true })
        {
            Bench.Optimize = optimize;
            Assert.That(Bench.BuildTests(Test(statement)).FailedWith(code, line: 2), Does.Contain(advice));
        }
    }
}
