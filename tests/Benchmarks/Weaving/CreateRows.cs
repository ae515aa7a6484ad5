using Mono.Cecil;

namespace LayoutWeaver.Benchmarks.Weaving;

internal static class CreateRows
{
    private const string OpenUp = """<Publicize Type="**" /><Unseal Type="**" />""";

    public static IEnumerable<Row> Measure(Bench bench)
    {
        var libraries = Array.ConvertAll(Bench.Libraries, bench.Library);
        var compiler = bench.Library("Microsoft.CodeAnalysis.CSharp");
        var rules = OpenUp + OverrideRules(compiler, 1000);
        return
        [
            .. Compare(bench, "`create` on Microsoft.CodeAnalysis.CSharp", rules, [compiler], time: 1.2, memory: 1.4),
            .. Compare(bench, $"`create` on {libraries.Length} assemblies", OpenUp, libraries, time: 0.8),
        ];
    }

    private static IEnumerable<Row> Compare(
        Bench bench, string work, string rules, string[] inputs, double time, double? memory = null)
    {
        var costs = Cost.Compare(
            bench.Create(rules, inputs),
            BareCecil.Job(bench, inputs, isTuned: true),
            BareCecil.Job(bench, inputs, isTuned: false));
        yield return costs[0].Time(work, "bare Cecil, tuned", costs[1], time);
        yield return costs[0].ProcessorTime(costs[1]);
        yield return costs[0].Time("…", "bare Cecil", costs[2], null);
        yield return costs[0].Memory(costs[2], memory);
    }

    // One rule for each method, spread evenly over those that a plain name selects.
    private static string OverrideRules(string path, int count)
    {
        using var module = ModuleDefinition.ReadModule(path);
        var methods = module.Types
            .Where(
                type => type.IsClass && !type.HasGenericParameters
                    && type.Namespace.StartsWith("Microsoft.CodeAnalysis.CSharp", StringComparison.Ordinal))
            .SelectMany(
                type => type.Methods.GroupBy(method => method.Name)
                    .Where(overloads => overloads.Count() == 1).Select(overloads => overloads.Single()))
            .Where(method => method.HasBody && !method.ReturnType.IsByReference && method.Name.All(char.IsLetter))
            .ToList();
        return string.Concat(
            Enumerable.Range(0, count).Select(index => methods[index * methods.Count / count]).Select(method =>
                $"""<Override Type="{method.DeclaringType.FullName}" Method="{method.Name}" Fallback="Original" />"""));
    }
}
