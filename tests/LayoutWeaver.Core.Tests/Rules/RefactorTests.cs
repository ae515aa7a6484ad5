using System.Text;

namespace LayoutWeaver.Core.Tests.Rules;

internal sealed class RefactorTests(Place place) : PlaceTests(place)
{
    private static readonly string[] Names = ["Thing", "IThing", "Value", "Kind", "Fault", "NoteAttribute", "Box"];

    [Test]
    public void NoReferenceToTheOldTypeSurvivesInMetadataOrSymbols([Values] bool isDefinedElsewhere)
    {
        if (isDefinedElsewhere)
        {
            Bench.Compile("Elsewhere", Types("Old"));
        }

        var library = Workbench.Fixture("Everywhere.cs") + (isDefinedElsewhere ? "" : Types("Old"));
        Weave(
            library,
            string.Concat(Names.Select(name => $"<Refactor Type='Old.{name}' To='New.{name}' />")),
            Types("New")).Succeeded();
        Bench.Remove("Elsewhere");

        Assert.That(
            Bench.Run(),
            Is.EqualTo("New.Fault explicit 4 One  NewNew New New.Thing New.Thing+Inner New.Thing+Inner"));

        // The record names the old types, as do the names of explicit implementations; nothing else may.
        using var module = Mono.Cecil.ModuleDefinition.ReadModule(Bench.PathOf("Lib"));
        Assert.That(
            module.GetTypeReferences().Concat(module.GetTypes()).Select(type => type.Namespace),
            Has.None.EqualTo("Old"));
        var image = Encoding.Latin1.GetString(File.ReadAllBytes(Bench.PathOf("Lib")));
        Assert.That(image, Does.Not.Match(@"[^""\t]Old\.(?!IThing\.Explicit)"));
    }

    [Test]
    public void AComClassIsNamedByItsGuid()
    {
        const string Library = """
            using System.Runtime.InteropServices;
            [ComImport, Guid("56FDF344-FD6D-11d0-958A-006097C9A090")] class AnyName { }
            public static class Check { public static object Run() => new AnyName().ToString(); }
            """;

        Weave(Library, "<Refactor Type='com:56fdf344-fd6d-11d0-958a-006097c9a090' To='Bar' />", "public class Bar { }")
            .Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo("Bar"));
    }

    [Test]
    public void AFrameworkTypesReplacementMayDeriveFromIt()
    {
        const string Dice = "public class Dice : Random { public override int Next() => 4; }";

        Weave(
            "public static class Check { public static object Run() => new Random().Next(); }",
            "<Refactor Type='System.Random' To='Dice' />",
            Dice).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo(4));
    }

    [Test]
    public void TheReplacementMayBeAFrameworkType()
    {
        const string Library = "public static class Check { "
            + "public static object Run() { var s = new HashSet<int>(); s.Add(2); s.Add(1); return string.Concat(s); "
            + "} }";

        Weave(
            Library,
            "<Refactor Type='System.Collections.Generic.HashSet' To='System.Collections.Generic.SortedSet' />",
            "").Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo("12"));
    }

    [Test]
    public void AReplacementThatLacksMembersListsThem()
    {
        var outcome = Weave(
            "class C { object M() => new Random(1).NextDouble(); }",
            "<Refactor Type='System.Random' To='Dice' />",
            "public class Dice;");

        Assert.That(
            outcome.FailedWith(DiagnosticCode.IncompleteReplacement),
            Does.Contain("Dice#.ctor(int)").And.Contain("double Dice#NextDouble()"));
    }

    [Test]
    public void AnEnumThatOnlyAnAttributeUsesIsReplaced()
    {
        const string Library = """
            public enum Old : short { One = 1 }
            class MarkAttribute(object value) : Attribute { public object Value = value; }
            [Mark(Old.One)] public static class Check
            {
                public static object Run() => $"{((MarkAttribute)typeof(Check).GetCustomAttributes(false)[0]).Value}";
            }
            """;

        Weave(Library, "<Refactor Type='Old' To='New' />", "public enum New : short { Uno = 1 }").Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo("Uno"));
    }

    [Test]
    public void AnInterfaceThatAsksForMoreIsRefused() =>
        Weave(
            "interface IOld; class C : IOld;",
            "<Refactor Type='IOld' To='INew' />",
            "public interface INew { void More(); }")
            .FailedWith(DiagnosticCode.IncompatibleReplacement);

    [Test]
    public void AMethodOfAnotherAssemblyThatTakesTheOldTypeIsReported() =>
        Weave(
            "class C { void M() => Console.Out.Write(new StringBuilder()); }",
            "<Refactor Type='System.Text.StringBuilder' To='Text' />",
            "public class Text;")
            .FailedWith(DiagnosticCode.IncompleteReplacement);

    [Test]
    public void AReplacementThatDoesNotExistIsReported() =>
        Weave(
            "class C { object M() => new Random(); }",
            "<Refactor Type='System.Random' To='Dcie' />",
            "public class Dice;").FailedWith(DiagnosticCode.BridgeTypeNotFound);

    [Test]
    public void ABuiltInTypeIsRefused() =>
        Weave("class C { string s; }", "<Refactor Type='string' To='Text' />", "public class Text;")
            .FailedWith(DiagnosticCode.IncompatibleReplacement);

    private static string Types(string space) => $$"""
        namespace {{space}}
        {
            public class Thing { public string Text = "{{space}}"; public string Name() => Text;
                public static string Shared() => "{{space}}"; public class Inner; }
            public interface IThing { string Explicit(); }
            public struct Value { public int Number; }
            public enum Kind : byte { One = 1 }
            public class Fault : Exception;
            public class NoteAttribute : Attribute;
            public class Box<T> { public T Wrap(T value) => value; }
        }
        """;
}
