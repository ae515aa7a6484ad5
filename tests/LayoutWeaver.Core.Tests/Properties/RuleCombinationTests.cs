using CsCheck;

namespace LayoutWeaver.Core.Tests.Properties;

/// <summary>Any combination of rules gives diagnostics or a valid assembly, and never an exception.</summary>
internal sealed class RuleCombinationTests : WorkbenchTests
{
    // Each of these stands in for something in the shapes fixture; some fit, and some do not.
    private const string Extras = """
        namespace Shapes
        {
            public class Spare : Flow { }
            public struct Tally { public int Count; }
            public readonly struct Yard(double metres) { public double Feet => metres; }
            public static class Settings
            {
                public static readonly int Level = Environment.ProcessorCount;
                [DllImport("acme")] public static extern int Poll(string name, out bool ready);
            }
            public static class Functions_Delegate
            {
                public static int Next(int value) => Next_Original(value);
                [Original] static extern int Next_Original(int value);
            }
            public static class Fakes
            {
                public static int Max(int left, int right) => left;
                public static int Next(int value) => value;
                public static unsafe int Poll(byte* name, int* ready) => 0;
            }
        }
        """;

    private static readonly Gen<string> Name = OneOf("""
        Square Base IShape IProducer Counter Cursor Length Person Cache Cache.Entry Flow Flow.Inner Functions Mode
        Settings Spare Tally Yard Extensions Functions_Delegate Fakes
        """).Select(name => "Shapes." + name);

    private static readonly Gen<string> Type = Gen.Frequency((4, Name), (1, OneOf("Shapes.* Shapes.** ** Check")));
    private static readonly Gen<string> Target = Gen.OneOf(Name, OneOf("Shapes.Fakes Shims.Tool Nowhere"));
    private static readonly Gen<string> Method = OneOf("* * .ctor Next Max get_* Later Area &lt;*");
    private static readonly Gen<string> Fallback = OneOf("Default Original Throw");
    private static readonly Gen<string> Used =
        Gen.OneOf(Type, OneOf("System.Math System.** System.Text.StringBuilder int void"));

    private static readonly Gen<string> Rule = Gen.OneOf(
        Type.Select(Method, (type, method) => $"Delegate Type='{type}' Method='{method}'"),
        Type.Select(Method, (type, method) => $"Delegate Type='{type}' Method='{method}' Bridge='Unbuilt'"),
        OneOf("Error Stub Throw Keep")
            .Select(Target, (mode, to) => $"DelegateNatives Library='acme' To='{to}' Missing='{mode}'"),
        Type.Select(
            Method, Fallback, (type, method, how) => $"Override Type='{type}' Method='{method}' Fallback='{how}'"),
        Fallback.Select(fallback => $"StubNatives Fallback='{fallback}'"),
        Used.Select(Method, (type, method) => $"Redirect Type='{type}' Method='{method}' To='Shapes.Fakes'"),
        Type.Select(OneOf("Skip Defer"), (type, mode) => $"StaticInitializer Type='{type}' Mode='{mode}'"),
        Type.Select(Target, (type, with) => $"Rename Type='{type}' With='{with}'"),
        Type.Select(type => $"Rename Type='{type}'"),
        Used.Select(Target, (type, to) => $"Refactor Type='{type}' To='{to}'"),
        Type.Select(Used, (type, returns) => $"DeleteReturns Type='{type}' Returns='{returns}'"),
        Type.Select(OneOf("Publicize Unseal Keep Exclude"), (type, rule) => $"{rule} Type='{type}'"),
        Type.Select(type => $"Keep DerivedFrom='{type}'"),
        Type.Select(Method, Name, (type, method, but) => $"Virtualize Type='{type}' Method='{method}' Except='{but}'"),
        Gen.OneOf(
            "Inject Type='Shims.*' From='Shims'",
            "Delegate Type='Shapes.Functions' Method='Next'",
            "Rename Type='Shapes.Flow' With='Shapes.Spare'",
            "Refactor Type='Shapes.Length' To='Shapes.Yard'"));

    [Test]
    public void AnyCombinationGivesDiagnosticsOrAValidAssembly([Values(1u, 2u)] uint seed)
    {
        Bench.Optimize = seed == 2;
        Bench.Compile("Shims", "namespace Shims; public class Tool { public int[] Data = [1, 2, 3]; }");
        Bench.Compile("Lib", ShapeFixture.Source + Extras);
        var (input, random) = (Bench.PathOf("Lib"), new PCG(1, seed));
        var rounds = TestContext.Parameters.Get("Rounds", 100);
        var (failures, woven) = (new List<string>(), 0);

        for (var round = 0; round < rounds; round++)
        {
            var drawn = Rule.Array[1, 4].Generate(random, null, out _);
            var rules = string.Concat(drawn.Select(rule => $"<{rule} Optional='true' />"));
            Bench.Add(input);
            var outcome = Bench.WeaveProject("Lib", rules);

            // An exception in the engine comes back as a diagnostic about the file.
            var crashes = outcome.Diagnostics.Where(each => (int)each.Code >= 4000).Select(each => each.Message);
            var canRun = outcome.Files.Any(file => file.IsModified) && !rules.Contains("Unbuilt");
            var problems = crashes.Concat(canRun ? Jit.Failures(Bench.LoadUnchecked()["Lib"]) : []);
            failures.AddRange(problems.Take(1).Select(problem => $"{rules}: {problem}"));
            woven += canRun ? 1 : 0;
        }

        Assert.That(failures, Is.Empty, string.Join('\n', failures));
        Assert.That(woven, Is.GreaterThan(rounds / 10), "Too few combinations reach the JIT compiler.");
    }

    private static Gen<string> OneOf(string words) =>
        Gen.OneOf(words.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
}
