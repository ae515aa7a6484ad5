using Mono.Cecil;
using Mono.Cecil.Cil;

namespace LayoutWeaver.Tool.Tests.Verify;

internal sealed class VerifyTests : CommandTest
{
    private const string EveryKindOfMethod = """
        using System; using System.Collections.Generic; using System.Numerics;
        public class Plain {
            public static void Static() { }
            public virtual void Virtual() { }
            public void Generic<T>() { }
            public void Constrained<T, L>() where T : struct, INumber<T> where L : IList<T> { }
            public void Recursive<T>() where T : Node<T>, new() { }
        }
        public class Node<T> where T : Node<T> { public void InGeneric() { } public void Both<U>() where U : T { } }
        public class Leaf : Node<Leaf> { }
        public struct Value : IDisposable { public void Dispose() { } }
        public interface IDefault { void Default() { } }
        """;

    [Test]
    public void ARealLibraryIsSound()
    {
        var result = Run("verify", RealFiles.Newtonsoft, RealFiles.Raylib, "--json").Expect(0);

        Assert.That(result.Json.Items("assemblies").Select(each => (int)each["compiled"]!), Is.All.GreaterThan(100));
        Assert.That(result.Json.Items("assemblies").SelectMany(each => each.Items("skipped")), Is.Empty);
    }

    [Test]
    public void FindsInvalidCodeInEveryKindOfMethod()
    {
        var broken = new List<string>();
        var path = Edit(Compile("Lib.dll", EveryKindOfMethod), module =>
        {
            foreach (var method in module.Types.SelectMany(type => type.Methods).Where(each => !each.IsConstructor))
            {
                method.Body.Instructions.Insert(0, Instruction.Create(OpCodes.Pop));
                broken.Add(
                    $"LW5103: {method.DeclaringType.Name}#{method.Name}() does not compile: InvalidProgramException");
            }
        });

        var lines = Run("verify", path).Expect(1).Lines;

        Assert.That(
            broken.Where(expected => !lines.Any(line => line.Contains(expected))), Is.Empty, string.Join('\n', lines));
        Assert.That(lines[^1], Is.EqualTo($"{path}: 9 errors, 3 methods compiled"));
    }

    [Test]
    public void FindsWhatAnOlderReferenceLacks()
    {
        var built = Compile("new/Lib.dll", """
            public class Lib { public static void Added() { } public static int Field; }
            public class Box<T> { public void Added() { } }
            public class Gone;
            public abstract class Shape { }
            """);
        Compile(
            "Lib.dll",
            "public class Lib; public class Box<T>; public abstract class Shape { public abstract int Area(); }");
        const string Source = """
            class Square : Shape { void Echo() { } }
            class App {
                void Calls() => Lib.Added();
                int Reads() => Lib.Field;
                void CallsGeneric() => new Box<int>().Added();
                void Names(Gone gone) { }
            }
            """;
        var app = Compile("App.dll", Source, built);

        var findings = Run("verify", app, "--json").Expect(1).Json.Items("assemblies")[0].Items("findings");

        Assert.That(
            findings.Select(each => $"{each.Text("code")} {each.Text("line")} {each.Text("message").Split(':')[0]}"),
            Is.EquivalentTo(
            [
                "LW5101  The reference to Gone does not resolve",
                "LW5101  The reference to Lib#Added() does not resolve",
                "LW5101  The reference to Lib#Field does not resolve",
                "LW5102  Square does not load",
                "LW5103 3 App#Calls() does not compile",
                "LW5103 4 App#Reads() does not compile",
                "LW5103 5 App#CallsGeneric() does not compile",
                "LW5103 6 App#Names(Gone) does not compile",
            ]));
    }

    [Test]
    public void AnAbsentAssemblyIsOneFindingEvenIfTheToolHasIt()
    {
        var cecil = typeof(ModuleDefinition).Assembly.Location;
        var app = Compile(
            "App.dll", """class App { object Run() => Mono.Cecil.ModuleDefinition.ReadModule("").Types; }""", cecil);

        var lines = Run("verify", app).Expect(1).Lines;

        Assert.That(lines, Has.Length.EqualTo(2));
        Assert.That(lines[0], Does.Contain("LW5101").And.Contain("Mono.Cecil").And.EndWith("Give its path with -r."));
        Run("verify", app, "-r", cecil).Expect(0);
    }

    [TestCase("System.Environment.Exit(7);", "it ended the process with exit code 7.")]
    [TestCase("System.Threading.Thread.Sleep(-1);", "it did not finish in 5 s.")]
    [TestCase("Start(); Start();", "it overflowed the stack, in Module.Start().")]
    [TestCase(
        """System.Console.Write("noise"); throw new System.IO.IOException("No chip.");""",
        "IOException: No chip.")]
    public void AnInitializerThatEndsTheWorkerIsReportedAndTheNextAssemblyStillVerified(string body, string cause)
    {
        var bad = Compile("Bad.dll", $$"""
            class Module { [System.Runtime.CompilerServices.ModuleInitializer]
                internal static void Start() { {{body}} } }
            """);
        var good = Compile("Good.dll", "class Good;");

        var lines = Run("verify", bad, good, "--timeout", body.Contains("Sleep") ? "5" : "60").Expect(1).Lines;

        Assert.That(lines[0], Is.EqualTo($"{bad}: error LW5104: The runtime cannot load Bad: {cause}"));
        Assert.That(lines[^1], Is.EqualTo($"{good}: 0 errors, 1 method compiled"));
    }

    [Test]
    public void ManyTypeParametersThatLeadNowhereAreGivenUp()
    {
        var free = string.Concat(Enumerable.Range(0, 16).Select(index => $"T{index}, "));
        var path = Compile(
            "Lib.dll", $"interface IA; interface IB; class Fix<{free}TLast> where TLast : IA, IB {{ }}");

        var lines = Run("verify", path).Expect(0).Lines;

        Assert.That(lines, Has.Length.EqualTo(1).And.One.EndsWith("skipped for want of type arguments"));
    }

    [Test]
    public void AStepThatTakesTooLongIsNoInvalidMethod()
    {
        // Loading the second assembly runs its initializer, in the step that first needs it.
        var slow = Compile("Slow.dll", """
            public class Slow
            {
                [System.Runtime.CompilerServices.ModuleInitializer]
                internal static void Wait() => System.Threading.Thread.Sleep(-1);
                public static void Run() { }
            }
            """);
        var path = Compile("Lib.dll", "static class Lib { static void Use() => Slow.Run(); }", slow);

        var lines = Run("verify", path, "--timeout", "5").Expect(0).Lines;

        Assert.That(lines, Has.Some.Contains("warning LW5105").And.One.Contains("0 errors"));
    }

    [Test]
    public void SaysWhichGenericMethodsItCouldNotCompile()
    {
        var path = Compile(
            "Lib.dll",
            "interface IA; interface IB; static class Lib { static void Both<T>() where T : IA, IB { } }");

        Assert.That(
            Run("verify", path).Expect(0).Lines[0],
            Does.EndWith("1 generic method skipped for want of type arguments"));
    }
}
