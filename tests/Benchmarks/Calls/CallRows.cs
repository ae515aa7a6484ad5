using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;

namespace LayoutWeaver.Benchmarks.Calls;

internal static class CallRows
{
    public static IEnumerable<Row> Measure(Bench bench)
    {
        // In this process, which is woven already.
        var config = ManualConfig.CreateEmpty()
            .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithMaxIterationCount(30))
            .AddLogger(NullLogger.Instance)
            .WithArtifactsPath(bench.PathOf("calls"));
        var reports = BenchmarkRunner.Run<CallBenchmarks>(config).Reports
            .ToDictionary(each => each.BenchmarkCase.Descriptor.WorkloadMethod.Name);
        if (reports.Count == 0)
        {
            return Bench.Skip("calls", "BenchmarkDotNet needs a release build. Pass -c Release.");
        }

        var first = Cost.Compare(FirstCallOf("Direct"), FirstCallOf("Delegated"), FirstCallOf("Patched"))
            .Select(cost => 1000 * cost.Seconds).ToList();
        return
        [
            new("A delegated call", "the direct call", Time("Delegated"), Time("Direct"), "ns", 1.05),
            new(
                "… where the JIT may inline",
                "the direct call",
                Time("DelegatedInlined"),
                Time("DirectInlined"),
                "ns",
                1.05),
            new("…", "a Harmony prefix", Time("Delegated"), Time("Patched"), "ns"),
            new("… allocation", "the direct call", Bytes("Delegated"), Bytes("Direct"), "B", 1),
            new("… the first in a process", "the direct call", first[1], first[0], "ms"),
            new("…", "Harmony's first patch and call", first[1], first[2], "ms"),
            new("An overridden call with no listener", "the direct call", Time("Overridden"), Time("Direct"), "ns", 2),
            new("… allocation", "the direct call", Bytes("Overridden"), Bytes("Direct"), "B", 1),
            new("A shimmable call with no shim", "the direct call", Time("Shimmable"), Time("Direct"), "ns", 1.5),
            new("… beside another shim", "the direct call", Time("ShimmableBesideAShim"), Time("Direct"), "ns", 1.5),
            new("… allocation", "the direct call", Bytes("ShimmableBesideAShim"), Bytes("Direct"), "B", 1),
            new("A call that a shim answers", "a Moq call", Time("Shimmed"), Time("Moq"), "ns", 0.2),
        ];

        double Time(string name) => reports[name].ResultStatistics!.Median;

        double Bytes(string name) =>
            reports[name].GcStats.GetBytesAllocatedPerOperation(reports[name].BenchmarkCase)!.Value;
    }

    private static Func<Cost> FirstCallOf(string subject) =>
        () => new Cost(Child.Number(Child.Dotnet(Child.Self, FirstCall.Command, subject)));
}
