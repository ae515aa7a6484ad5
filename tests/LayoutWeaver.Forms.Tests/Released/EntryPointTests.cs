using System.Reflection;

namespace LayoutWeaver.Forms.Tests.Released;

/// <summary>
/// Rules name the classes of both bridges, and woven code calls their methods by exact signature. So none that was
/// released may go, or change the name or namespace of a type that it takes or returns.
/// </summary>
public class EntryPointTests
{
    private static readonly string[] Listing =
        File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Released", "entry-points-0.1.0.txt"));

    private static IEnumerable<string> Classes => Listing.Where(line => !IsMethod(line));

    /// <summary>The signatures that are listed, indented, under a class.</summary>
    internal static IEnumerable<string> MethodsOf(string className) =>
        Listing.SkipWhile(line => line != className).Skip(1).TakeWhile(IsMethod).Select(line => line.Trim());

    [TestCaseSource(nameof(Classes))]
    public void AReleasedClassKeepsEverySignature(string className)
    {
        var methods = Type.GetType(className, throwOnError: true)!
            .GetMethods(BindingFlags.Public | BindingFlags.Static);

        Assert.That(MethodsOf(className).Except(methods.Select(Describe)), Is.Empty);
    }

    private static bool IsMethod(string line) => line.StartsWith(' ');

    private static string Describe(MethodInfo method) =>
        $"{method.ReturnType} {method.Name}({string.Join(", ", method.GetParameters().Select(p => p.ParameterType))})"
            .Replace("System.", "", StringComparison.Ordinal);
}
