using BenchmarkDotNet.Attributes;
using Moq;

namespace LayoutWeaver.Benchmarks.Calls;

/// <summary>Chains of calls, each taking the last one's result: one call alone is too short to time.</summary>
[MemoryDiagnoser]
public class CallBenchmarks
{
    private const int Calls = 1000;

    private static readonly Mock<IWork> Mock = new();
    private static readonly IWork Mocked = Mock.Object;

    private int seed = 1;
    private Shim? other;

    private interface ICall
    {
        static abstract int Call(int value);
    }

    [GlobalSetup(Target = nameof(Patched))]
    public void Patch()
    {
        HarmonyPrefix.Apply();
        seed = Subjects.Patched(seed);
    }

    [GlobalSetup(Target = nameof(ShimmableBesideAShim))]
    public void ShimAnother() => other = Shim.For(() => Subjects.Overridden(0)).Returns(1).Everywhere();

    [GlobalCleanup(Target = nameof(ShimmableBesideAShim))]
    public void EndTheOther() => other?.Dispose();

    [GlobalSetup(Target = nameof(Moq))]
    public void SetUpTheMock() => Mock.Setup(work => work.Work(It.IsAny<int>())).Returns(seed);

    [Benchmark(OperationsPerInvoke = Calls)]
    public int Shimmable() => Chain<ShimmableCall>();

    [Benchmark(OperationsPerInvoke = Calls)]
    public int ShimmableBesideAShim() => Chain<ShimmableCall>();

    // Both record their calls, and start each chain with none.
    [Benchmark(OperationsPerInvoke = Calls)]
    public int Shimmed()
    {
        using var shim = Shim.For(() => Subjects.Shimmable(Shim.Any<int>())).Returns(seed);
        return Chain<ShimmableCall>();
    }

    [Benchmark(OperationsPerInvoke = Calls)]
    public int Moq()
    {
        Mock.Invocations.Clear();
        return Chain<MockedCall>();
    }

    [Benchmark(OperationsPerInvoke = Calls)]
    public int Direct() => Chain<DirectCall>();

    [Benchmark(OperationsPerInvoke = Calls)]
    public int Delegated() => Chain<DelegatedCall>();

    [Benchmark(OperationsPerInvoke = Calls)]
    public int Overridden() => Chain<OverriddenCall>();

    [Benchmark(OperationsPerInvoke = Calls)]
    public int Patched() => Chain<PatchedCall>();

    [Benchmark(OperationsPerInvoke = Calls)]
    public int DirectInlined() => Chain<DirectInlinedCall>();

    [Benchmark(OperationsPerInvoke = Calls)]
    public int DelegatedInlined() => Chain<DelegatedInlinedCall>();

    // The JIT compiles the loop anew for each struct, with a direct call in it.
    private int Chain<T>()
        where T : struct, ICall
    {
        var value = seed;
        for (var call = 0; call < Calls; call++)
        {
            value = T.Call(value);
        }

        return seed = value;
    }

    private struct DirectCall : ICall
    {
        public static int Call(int value) => Subjects.Direct(value);
    }

    private struct DelegatedCall : ICall
    {
        public static int Call(int value) => Subjects.Delegated(value);
    }

    private struct OverriddenCall : ICall
    {
        public static int Call(int value) => Subjects.Overridden(value);
    }

    private struct ShimmableCall : ICall
    {
        public static int Call(int value) => Subjects.Shimmable(value);
    }

    private struct MockedCall : ICall
    {
        public static int Call(int value) => Mocked.Work(value);
    }

    private struct PatchedCall : ICall
    {
        public static int Call(int value) => Subjects.Patched(value);
    }

    private struct DirectInlinedCall : ICall
    {
        public static int Call(int value) => Subjects.DirectInlined(value);
    }

    private struct DelegatedInlinedCall : ICall
    {
        public static int Call(int value) => Subjects.DelegatedInlined(value);
    }
}
