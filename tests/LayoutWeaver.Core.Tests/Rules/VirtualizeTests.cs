using Moq;
using NSubstitute;

namespace LayoutWeaver.Core.Tests.Rules;

internal sealed class VirtualizeTests : WorkbenchTests
{
    private const string Library = """
        public interface IGateway { int Charge(int amount); }
        public sealed class Gateway : IGateway
        {
            public int Charge(int amount) => throw new InvalidOperationException("real");
            public string Name => "real";
            public T Echo<T>(T value) => value;
            public override string ToString() => "real";
            public int Twice(int amount) => Charge(amount) + Charge(amount);
            public Func<string> Later() => Describe;
            public string Describe() => Secret();
            string Secret() => "secret";
            public static int Rate() => 1;
        }
        public struct Money { public int Cents() => 1; }
        """;

    [Test]
    public void MoqAndNSubstituteMockASealedClass()
    {
        Bench.Compile("Lib", Library);
        Bench.WeaveReferences("<Virtualize Type='Gateway' />", "Lib").Succeeded();
        Bench.Compile("Tests", """
            using Moq;
            using NSubstitute;
            public static class Check
            {
                public static object Run()
                {
                    var mock = new Mock<Gateway> { CallBase = true };
                    mock.Setup(gateway => gateway.Charge(2)).Returns(7);
                    var substitute = Substitute.For<Gateway>();
                    substitute.Name.Returns("fake");
                    return (mock.Object.Twice(2), ((IGateway)mock.Object).Charge(2), substitute.Name);
                }
            }
            """, typeof(Mock).Assembly, typeof(Substitute).Assembly);

        Assert.That(Bench.Run(), Is.EqualTo((14, 7, "fake")));
    }

    [Test]
    public void DirectCallsAndMethodGroupsInEveryWovenAssemblyBecomeVirtual([Values] bool optimize)
    {
        Bench.Optimize = optimize;
        Bench.Compile("Lib", Library);
        Bench.Compile("Shop", "public static class Till { public static string Name(Gateway each) => each?.Name; }");
        Bench.WeaveReferences("<Virtualize Type='**' Optional='true' />", "Lib", "Shop").Succeeded();
        Bench.BuildTests("""
            public class Check : Gateway
            {
                public override string Name => "fake";
                public override string Describe() => "not " + base.Describe();
                public override T Echo<T>(T value) => default;
                public override string ToString() => "fake";
                public static object Run() =>
                    (Till.Name(new Check()), new Check().Later()(), ((Gateway)new Check()).Echo(1), $"{new Check()}");
            }
            """).Succeeded();

        Assert.That(Bench.Run(), Is.EqualTo(("fake", "not secret", 0, "fake")));
    }

    [Test]
    public void MethodNarrowsItAndADelegateStillServesIt()
    {
        const string Bridge = """
            static class Gateway_Delegate { static string Describe(Gateway self) => "delegated"; }
            public static class Check { public static object Run() => new Gateway().Later()(); }
            """;

        Bench.Build(
            Library + Bridge,
            "<Virtualize Type='Gateway' Method='Desc*' /><Delegate Type='Gateway' Method='Describe' />").Succeeded();

        var methods = Bench.Load().FindType("Gateway")!.GetMethods(Jit.Declared);
        Assert.That(
            methods.Where(method => method is { IsVirtual: true, IsFinal: false }).Select(method => method.Name),
            Is.EquivalentTo(["Describe", "ToString"]));
        Assert.That(Bench.Run(), Is.EqualTo("delegated"));
    }

    [TestCase("Type='Money'")]
    [TestCase("Type='Gateway' Method='Rate'")]
    public void WhatCannotBeVirtualMatchesNothing(string attributes) => Assert.That(
        Bench.Build(Library, $"<Virtualize {attributes} />").FailedWith(DiagnosticCode.RuleMatchesNothing),
        Does.StartWith("No instance method of a class"));
}
