using LayoutWeaver.Core.Records;
using Mono.Cecil;

namespace LayoutWeaver.Core.Tests.Shims;

/// <summary>Which assemblies a shim reaches, and how it combines with written rules.</summary>
internal sealed class ReachTests : WorkbenchTests
{
    private const string Library = """
        public class Clock { public static int Year() => DateTime.Now.Year; public static int Hour() => 1; }
        """;

    private const string Package = """
        public class Stamp { public static int Year() => DateTime.Now.Year; public static int Hour() => Clock.Hour(); }
        public class Ids { public static Guid Next() => Guid.NewGuid(); }
        """;

    private const string Eve = "Shim.For(() => DateTime.Now).Returns(new DateTime(1999, 12, 31))";

    public ReachTests()
    {
        Bench.Compile("Lib", Library);
        Bench.Compile("Package", Package);
    }

    [TestCase("", false)]
    [TestCase("<Assembly Name='Pack*'><Shims /></Assembly>", true)]
    public void AFrameworkMemberIsShimmedInAPackageOnlyOnRequest(string rules, bool reaches)
    {
        Bench.Compile("Tests", Check(Eve, "(Clock.Year(), Stamp.Year() == 1999)"));

        Bench.WeaveProject("Tests", rules).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo((1999, reaches)));
    }

    [Test]
    public void ALibrarysMemberIsShimmedForEveryCallerAndTheRecordSaysSo()
    {
        var outcome = Bench.BuildTests(Check("Shim.For(() => Clock.Hour()).Returns(5)", "Stamp.Hour()")).Succeeded();

        using var module = ModuleDefinition.ReadModule(Bench.PathOf("Lib"), new() { InMemory = true });
        const string Rule = """<Override Type="Clock" Method="Hour()" Fallback="Original" /> for Shim.For""";
        Assert.That(Bench.Run(), Is.EqualTo(5));
        Assert.That(WeaveRecord.Read(module, [])!.Rules, Is.EqualTo([Rule]));
        Assert.That(outcome.Changes, Has.Member($"shimmed Clock#Hour(): {Rule}"));
        Assert.That(outcome.Files.Select(file => file.Name), Is.EqualTo(["Tests", "Lib"]));
    }

    [Test]
    public void AFrameworkMemberThatNothingWovenUsesIsAWarningThatNamesThePackages() => Assert.That(
        Bench.BuildTests(Check("Shim.For(() => Guid.NewGuid())", "0")).WarnedWith(DiagnosticCode.ShimReachesNoUse),
        Does.Contain("<Assembly Name=\"Package\"><Shims /></Assembly>"));

    [TestCase("<Delegate Type='Clock' Method='Hour' />", 7)]
    [TestCase("<Override Type='Clock' Method='Hour' />", 0)]
    [TestCase("<Override Type='Clock' Method='Hour' Fallback='Original' />", 1)]
    public void AShimGoesOnTopOfAWrittenRule(string rule, int otherwise)
    {
        const string Tests = """
            static class Clock_Delegate { static int Hour() => 7; }
            public static class Check
            {
                public static object Run()
                {
                    using var spy = Shim.For(() => Clock.Hour());
                    var seen = (Clock.Hour(), spy.Calls.Count);
                    using var shim = Shim.For(() => Clock.Hour()).Returns(5);
                    return (seen, Clock.Hour());
                }
            }
            """;
        Bench.WeaveReferences(rule, "Lib").Succeeded();
        Bench.BuildTests(Tests).Succeeded();
        Assert.That(Bench.Run(), Is.EqualTo(((otherwise, 1), 5)), "In a reference.");

        Bench.Remove("Package");
        Bench.Remove("Lib");
        Bench.Compile("Tests", Library + Tests);
        Bench.WeaveProject("Tests", rule).Succeeded();
        Assert.That(Bench.Run(), Is.EqualTo(((otherwise, 1), 5)), "In the project itself.");
    }

    [Test]
    public void AShimAndAWrittenRedirectOfferEachUseOnce()
    {
        Bench.WeaveReferences("<Redirect Type='System.DateTime' Method='Now' />", "Lib").Succeeded();

        Bench.BuildTests(Check("Shim.For(() => DateTime.Now)", "(Clock.Year() > 2000, shim.Calls.Count)")).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo((true, 1)));
    }

    [Test]
    public void TheShimsOfASharedLibraryAreWovenForTheProjectThatRunsThem()
    {
        var unwoven = Bench.PathOf("Lib");
        Bench.Compile("Fakes", $"public static class Fakes {{ public static Shim Eve() => {Eve}; }}");
        Bench.WeaveProject("Fakes").Succeeded();
        Bench.Add(unwoven);

        Bench.BuildTests(Check("Fakes.Eve()", "(Clock.Year(), DateTime.Now.Year)")).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo((1999, 1999)));
    }

    [TestCase("Shim.For(() => Clock.Hour())")]
    [TestCase(Eve)]
    public void ForThrowsIfTheFileThatRunsIsNotWoven(string shim)
    {
        var unwoven = Bench.PathOf("Lib");
        Bench.BuildTests(Check(shim, "0")).Succeeded();
        Bench.Add(unwoven);

        Assert.That(Bench.Run, Throws.InvalidOperationException.With.Message.Contains("not woven in the Lib"));
    }

    [Test]
    public void ForThrowsWithoutCallingTheLambdaIfItWasNotWovenItself()
    {
        var calls = 0;

        Assert.That(() => Shim.For(() => calls++), Throws.InvalidOperationException.With.Message.Contains("not woven"));
        Assert.That(() => Shim.Any<int>(), Throws.InvalidOperationException.With.Message.Contains("Shim.For"));
        Assert.That(calls, Is.Zero);
    }

    private static string Check(string shim, string result) =>
        $"public static class Check {{ public static object Run() {{ using var shim = {shim}; return {result}; }} }}";
}
