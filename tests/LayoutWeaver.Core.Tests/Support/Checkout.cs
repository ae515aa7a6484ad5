using System.Reflection;

namespace LayoutWeaver.Core.Tests.Support;

internal static class Checkout
{
    /// <summary>The folder that these tests were built from.</summary>
    public static string Root { get; } = typeof(Checkout).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(each => each.Key == "RepositoryRoot").Value!;
}
