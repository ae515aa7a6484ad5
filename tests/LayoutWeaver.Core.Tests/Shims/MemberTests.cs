using System.Reflection;
using System.Text.RegularExpressions;

namespace LayoutWeaver.Core.Tests.Shims;

/// <summary>Runs each case of the fixture, as a debug and as a release build compiles it.</summary>
internal sealed partial class MemberTests
{
    private static readonly string Cases = Workbench.Fixture("Shims/Cases.cs");

    private static readonly Lazy<Type>[] Builds = [new(() => Build(optimize: false)), new(() => Build(optimize: true))];

    private static IEnumerable<string> Names => CaseName().Matches(Cases).Select(match => match.Groups[1].Value);

    [Test]
    public async Task ACaseGivesWhatItStates([ValueSource(nameof(Names))] string name, [Values] bool optimize)
    {
        var method = Builds[optimize ? 1 : 0].Value.GetMethod(name)!;
        var stated = method.CustomAttributes.Single(each => each.AttributeType.Name == "Gives").ConstructorArguments[0];

        var result = method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [], null);

        Assert.That($"{(result is Task<object> task ? await task : result)}", Is.EqualTo(stated.Value));
    }

    private static Type Build(bool optimize)
    {
        using var bench = new Workbench { Optimize = optimize };
        bench.Compile("Lib", Workbench.Fixture("Shims/Library.cs"));
        bench.BuildTests(Cases).Succeeded();
        return bench.Load().FindType("Cases")!;
    }

    [GeneratedRegex(@"public static [^(=]*?(\w+)\(\)")]
    private static partial Regex CaseName();
}
