namespace LayoutWeaver.Benchmarks.Forms;

/// <summary>A UI test that opens a form, types, clicks and asserts.</summary>
internal static class UiTestRows
{
    public static IEnumerable<Row> Measure(Bench bench)
    {
        var rates = Child.Dotnet(Bench.Build("tests/Benchmarks/FormsWorkload")).Split()
            .Take(2)
            .Select(Child.Number)
            .ToList();
        return [new Row("UI tests under `RunAsync`", "the same on a plain thread", rates[0], rates[1], "a second")];
    }
}
