using System.Globalization;
using System.Text.RegularExpressions;

namespace LayoutWeaver.EndToEnd.Tests.Harness;

/// <summary>A test framework, set up to run classes in parallel. A test is marked <c>[Case]</c> in each.</summary>
public sealed partial record TestFramework(string Name)
{
    public static IEnumerable<TestFramework> All => [new("NUnit"), new("xunit.v3"), new("MSTest")];

    public override string ToString() => Name;

    internal TestProject AddTo(TestProject project) => Name switch
    {
        "NUnit" => project.WithNUnit().File("Framework.cs", """
            global using Case = NUnit.Framework.TestAttribute;
            global using Cases = NUnit.Framework.TestFixtureAttribute;
            [assembly: Parallelizable(ParallelScope.Fixtures), LevelOfParallelism(4)]
            """),
        "MSTest" => project.Package("MSTest").File("Framework.cs", """
            global using Case = Microsoft.VisualStudio.TestTools.UnitTesting.TestMethodAttribute;
            global using Cases = Microsoft.VisualStudio.TestTools.UnitTesting.TestClassAttribute;
            [assembly: Parallelize(Workers = 4, Scope = ExecutionScope.ClassLevel)]
            """),
        "xunit" => project.Package("xunit").Package("xunit.runner.visualstudio").Package("Microsoft.NET.Test.Sdk")
            .File("Framework.cs", """
                global using Case = Xunit.FactAttribute;
                class Cases : Attribute;
                """),
        _ => project.Package("xunit.v3").Property("OutputType", "Exe").Property("UseAppHost", "true")
            .File("Framework.cs", """
                global using Case = Xunit.FactAttribute;
                [assembly: Xunit.CollectionBehavior(MaxParallelThreads = 4)]
                class Cases : Attribute;
                """),
    };

    /// <summary>Runs the tests that were built, and returns how many there were. All must pass.</summary>
    internal int Run(TestProject project)
    {
        var assembly = project.Output($"{project.Name}.dll");
        var result = (Name == "xunit.v3" ? project.Dotnet(assembly) : project.Dotnet("test", assembly)).Succeeded();
        return int.Parse(Total().Match(result.Output).Groups[1].Value, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"Total:\s+(\d+)")]
    private static partial Regex Total();
}
