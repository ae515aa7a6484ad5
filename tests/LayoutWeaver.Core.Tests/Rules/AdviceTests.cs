namespace LayoutWeaver.Core.Tests.Rules;

/// <summary>What is said of rules and listeners that would otherwise leave real code running.</summary>
internal sealed class AdviceTests : WorkbenchTests
{
    [TestCase("<Override Type='System.DateTime' Method='Now' />")]
    [TestCase("<Unseal Type='System.Text.StringBuilder' />")]
    [TestCase("<Delegate Type='System.Collections.Generic.List' Method='Add' />")]
    public void ARuleOnAFrameworkTypePointsToRedirectAndShim(string rule) => Assert.That(
        Bench.Build("class DataTime;", rule).FailedWith(DiagnosticCode.FrameworkAssembly),
        Does.Contain("<Redirect>").And.Contain("Shim").And.Not.Contain("DataTime"));

    [Test]
    public void ARuleOnATypeOfAReferenceNamesItsAssembly()
    {
        Bench.Compile("Acme", "public class Sensor;");

        var message = Bench.Build("", "<Unseal Type='Sensor' />").FailedWith(DiagnosticCode.RuleMatchesNothing);

        Assert.That(message, Does.Contain("<Assembly Name=\"Acme\">"));
    }

    [Test]
    public void AGlobOverInterfacesMatchesNothing()
    {
        const string Library = "public interface ISensor { int Read(); }";

        var glob = Bench.Build(Library, "<Override Type='**' Method='*' />");

        Assert.That(glob.FailedWith(DiagnosticCode.RuleMatchesNothing), Does.Contain("matches nothing"));
        Bench.Build(Library, "<Override Type='**' Method='*' Optional='true' />").Succeeded();
        Bench.Build(Library, "<Override Type='ISensor' Method='Read' />").FailedWith(DiagnosticCode.UnsupportedMethod);
    }

    [Test]
    public void ARedirectOfAMemberWhoseAssemblyIsAbsentNamesIt([Values] bool isOptional)
    {
        Bench.Compile("Acme", "public static class Sensor { public static int Read() => 1; }");
        Bench.Compile("Lib", "class Fakes { static int Read() => 2; } class C { int M() => Sensor.Read(); }");
        Bench.Remove("Acme");

        var outcome = Bench.WeaveProject(
            "Lib", $"<Redirect Type='Sensor' Method='Read' To='Fakes' Optional='{isOptional}' />");

        Assert.That(outcome.FailedWith(DiagnosticCode.AssemblyNotFound), Does.Contain("the assembly Acme"));
    }

    [Test]
    public void EachRedirectToAnAbsentClassGetsOneErrorWithTheRealNames()
    {
        string[] methods = ["ReadAllText", "Delete", "Exists"];
        Bench.Compile("Lib", $$"""
            class C { void M() { {{string.Concat(methods.Select(name => $"System.IO.File.{name}(\"\");"))}} } }
            """);
        var rules = methods.Select(name => $"<Redirect Type='System.IO.File' Method='{name}' To='Disk' />");
        Bench.WeaveReferences(string.Join('\n', rules), "Lib").Succeeded();

        var outcome = Bench.BuildTests("");

        Assert.That(outcome.Codes, Is.EquivalentTo(["LW2001:1", "LW2001:2", "LW2001:3"]));
        Assert.That(
            outcome.Diagnostics.OrderBy(each => each.Location!.Line).Zip(methods).Select(each => each.First.Message
                .Contains($" {each.Second}(string path)", StringComparison.Ordinal)),
            Is.All.True);
    }

    [TestCase("Listen(\"Gateway#Chrage\", call => 1)", "'Gateway#Charge'")]
    [TestCase("Listen(\"Gateway#Charge(long)\", call => { })", "'Gateway#Charge(int)'")]
    [TestCase("SetMethodListener(\"Gateway#Refund\", call => args.Length > 0 ? 1 : 2)", "'Gateway#Charge'")]
    [TestCase("Listen(\"Gateway#Charge\", call => 1)", null)]
    [TestCase("Listen(\"Gateway#Beep\", call => 1)", null)]
    [TestCase("Listen(\"Gateway#\" + args[0], call => 1)", null)]
    public void AListenerThatFitsNoWovenMethodIsAWarning(string registration, string? nearest)
    {
        Bench.Compile("Lib", """
            public class Gateway
            {
                public int Charge(int amount) => 0;
                public int Refund() => 0;
                [DllImport("beeper")] public static extern void Beep();
            }
            """);
        Bench.WeaveReferences(
            "<Override Type='Gateway' Method='Charge' /><DelegateNatives Type='Gateway' Missing='Stub' />", "Lib");

        var outcome = Bench.BuildTests($"\nOverrideMethod.{registration};");

        if (nearest is null)
        {
            outcome.Succeeded();
        }
        else
        {
            Assert.That(outcome.WarnedWith(DiagnosticCode.UnheardListener, line: 2), Does.Contain(nearest));
        }
    }

    [Test]
    public void ALibrarysListenersAreLeftToItsUsers() =>
        Bench.Build("class Fakes { object On() => OverrideMethod.Listen(\"Any#Thing\", call => 1); }", "").Succeeded();
}
