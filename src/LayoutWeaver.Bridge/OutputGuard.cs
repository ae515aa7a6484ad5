#if NET
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Loader;
using System.Text;
using LayoutWeaver.Signatures;

namespace LayoutWeaver;

/// <summary>
/// Before a test process loads them, weaves again the files that a tool has replaced with unwoven ones since the build.
/// </summary>
internal static class OutputGuard
{
    public static void Run()
    {
        var unwoven = Setting("WovenFiles").Split('/').Select(InOutput).Where(IsUnwoven).ToArray();
        if (unwoven.Length > 0 && Weave(unwoven) is { Length: > 0 } cause && unwoven.Any(IsUnwoven))
        {
            throw new InvalidOperationException(
                $"{string.Join(", ", unwoven)} should be woven and is not, so its real code would run. {cause}");
        }
    }

    private static string Setting(string name) => AppContext.GetData($"LayoutWeaver.{name}") as string ?? "";

    private static string InOutput(string path) => Path.GetFullPath(path.Replace('\\', '/'), AppContext.BaseDirectory);

    private static bool IsUnwoven(string path) =>
        File.Exists(path) && File.ReadAllBytes(path).AsSpan().IndexOf(Encoding.UTF8.GetBytes(RecordKey.Text)) < 0;

    /// <summary>Returns why it could not; empty if it did.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "A trimmed program runs no start-up hook.")]
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A trimmed program runs no start-up hook.")]
    private static string Weave(string[] files)
    {
        var tasks = Setting("Tasks");
        if (!File.Exists(tasks))
        {
            return "Build the tests again.";
        }

        // Apart from the tests, which may have another Mono.Cecil.
        var run = new FolderContext(Path.GetDirectoryName(tasks)!).LoadFromAssemblyPath(tasks)
            .GetType("LayoutWeaver.Tasks.OutputRepair")!.GetMethod("Run")!;
        object[] arguments = [InOutput(Setting("IntermediateAssembly")), files];
        return (string)run.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
    }

    private sealed class FolderContext(string folder) : AssemblyLoadContext
    {
        [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "A trimmed program runs no start-up hook.")]
        protected override Assembly? Load(AssemblyName assemblyName) =>
            Path.Combine(folder, $"{assemblyName.Name}.dll") is var path && File.Exists(path)
                ? LoadFromAssemblyPath(path)
                : null;
    }
}
#endif
