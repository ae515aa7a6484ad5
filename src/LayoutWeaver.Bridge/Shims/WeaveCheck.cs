using System.Reflection;
using System.Runtime.CompilerServices;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Shims;

/// <summary>Makes sure, by their records, that the files which are running were woven for a shim.</summary>
internal static class WeaveCheck
{
    private static readonly ConditionalWeakTable<Assembly, string> Records = new();

    public static void Require(IEnumerable<ShimSite> sites, Assembly tests)
    {
        foreach (var site in sites.Where(site => site.Assembly.Length > 0))
        {
            var assembly = Load(new AssemblyName { Name = site.Assembly }, tests);
            if (!Records.GetValue(assembly, RecordOf).Contains($"\tShimmed\t{site.Signature}\t"))
            {
                throw new InvalidOperationException(
                    $"{site.Signature} is not woven in the {site.Assembly} that is running, so its real code would "
                    + "run. Build the test project again, and run it from its own output folder.");
            }
        }
    }

    private static Assembly Load(AssemblyName name, Assembly tests) =>
#if NET
        System.Runtime.Loader.AssemblyLoadContext.GetLoadContext(tests)!.LoadFromAssemblyName(name);
#else
        tests.GetName().Name == name.Name
            ? tests
            : Assembly.Load(Array.Find(tests.GetReferencedAssemblies(), each => each.Name == name.Name) ?? name);
#endif

    private static string RecordOf(Assembly assembly) => assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .FirstOrDefault(each => each.Key == RecordKey.Text)?.Value ?? "";
}
