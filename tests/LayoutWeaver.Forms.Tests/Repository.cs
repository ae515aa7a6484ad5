using System.Reflection;

namespace LayoutWeaver.Forms.Tests;

internal static class Repository
{
    public static string PathOf(string relative) => Path.GetFullPath(relative, typeof(Repository).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(each => each.Key == "RepositoryRoot").Value!);
}
