namespace LayoutWeaver.Core.Tests.Rules;

/// <summary><c>Keep</c> and <c>Exclude</c>, which share one walk.</summary>
internal sealed class KeepTests : WorkbenchTests
{
    private static readonly string[] HotReloadGuardTypes = ["<LayoutWeaver>", "MetadataUpdateHandlerAttribute"];

    private const string Library = """
        using static Unused;
        public interface IWidget;
        public class View : IWidget { public object Make() => new Helper.Part(); public class Nested; }
        public class Button : View;
        public class Helper { public class Part; public class Spare; }
        public class Unused { public const int Zero = 0; }
        public class Shared { public int Get() => Zero; }
        """;

    [TestCase("<Keep Type='View' />", "IWidget View Nested Helper Part")]
    [TestCase("<Keep DerivedFrom='View' />", "IWidget View Nested Helper Part Button")]
    [TestCase("<Keep DerivedFrom='IWidget' /><Exclude Type='B*' />", "IWidget View Nested Helper Part")]
    [TestCase("<Keep Type='Shared' />", "Shared")]
    [TestCase("<Exclude Type='U*' /><Exclude Type='Helper.Spare' />", "IWidget View Nested Helper Part Button Shared")]
    [TestCase(
        "<Keep Type='Button' /><Exclude Type='Helper' /><Override Type='View' Method='Make' />",
        "IWidget View Button")]
    public void TheOutputHoldsTheRootsAndWhatTheyNeed(string rules, string types)
    {
        Bench.Build(Library, rules).Succeeded();

        Assert.That(Types("Lib"), Is.EquivalentTo(types.Split(' ')));
    }

    [Test]
    public void TheSummarySaysHowManyTypesWereKept() =>
        Assert.That(
            Bench.Build(Library, "<Keep Type='View' />").Succeeded().Files[0].Summary,
            Is.EqualTo("Lib: 5 kept, 4 dropped"));

    [Test]
    public void EveryKindOfReferenceKeepsItsType()
    {
        const string Old = """
            namespace Old
            {
                public class Thing { public string Text; public string Name() => Text;
                    public static string Shared() => ""; public class Inner; }
                public interface IThing { string Explicit(); }
                public struct Value { public int Number; }
                public enum Kind { One = 1 }
                public class Fault : Exception; public class NoteAttribute : Attribute; public class Box<T> {
                    public T Wrap(T value) => value; }
                public class Unneeded;
            }
            """;

        var outcome = Bench.Build(Workbench.Fixture("Everywhere.cs") + Old, "<Keep Type='Check' />").Succeeded();

        Assert.That(
            outcome.Changes.Where(change => change.StartsWith("dropped", StringComparison.Ordinal)),
            Is.EqualTo(new[] { "dropped Old.Unneeded" }));
        Assert.That(Bench.Run(), Does.StartWith("Old.Fault explicit"));
    }

    [Test]
    public void DependenciesAreFollowedAcrossTheAssembliesWovenTogether([Values] bool isAppTrimmed)
    {
        Bench.Compile("Lib", Library);
        Bench.Compile("App", "public class Root { Shared shared; } public class Other { Unused unused; }");

        var rules = isAppTrimmed ? "<Keep Type='Root' />" : "<Assembly Name='Lib'><Keep Type='IWidget' /></Assembly>";
        Bench.WeaveReferences(rules, "Lib", "App").Succeeded();

        Assert.That(Types("Lib"), Is.EquivalentTo(isAppTrimmed ? ["Shared"] : new[] { "Shared", "Unused", "IWidget" }));
    }

    [Test]
    public void TheEntryPointTheModuleInitializerAndDelegatesStay()
    {
        Bench.Build("""
            return;
            class Setup { [System.Runtime.CompilerServices.ModuleInitializer] internal static void Run() { } }
            public class Check { public static object Run() => 1; }
            class Check_Delegate { static object Run() => 2; }
            class Unused { void Run() { } }
            """, "<Keep Type='Check' />" + Delegate("Check") + Delegate("Unused")).Succeeded();

        Assert.That(Types("Lib"), Is.EquivalentTo(new[] { "Program", "Setup", "Check", "Check_Delegate" }));
        Assert.That(Bench.Run(), Is.EqualTo(2));

        static string Delegate(string type) => $"<Delegate Type='{type}' Method='Run' />";
    }

    [TestCase(Library, "Helper", "View#Make()")]
    [TestCase("class Gone; [System.ComponentModel.TypeConverter(typeof(Gone))] class User;", "Gone", "User")]
    [TestCase("return;", "Program", "entry point")]
    public void ARemainingUseOfAnExcludedTypeIsAnError(string source, string type, string user)
    {
        var outcome = Bench.Build(source, $"<Exclude Type='{type}' />");

        Assert.That(outcome.Codes.Distinct(), Is.EqualTo(new[] { "LW3003:1" }));
        Assert.That(outcome.Diagnostics[0].Message, Does.Contain(user));
    }

    private IEnumerable<string> Types(string assembly) =>
        Bench.Load()[assembly].GetTypes().Select(type => type.Name).Except(HotReloadGuardTypes);
}
