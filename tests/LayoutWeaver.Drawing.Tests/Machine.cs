using System.Reflection;

namespace LayoutWeaver.Drawing.Tests;

internal static class Machine
{
    /// <summary>A path that the build recorded.</summary>
    public static string Setting(string key) => typeof(Machine).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == key).Value!;
}
