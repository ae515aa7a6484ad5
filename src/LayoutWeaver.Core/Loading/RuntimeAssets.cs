namespace LayoutWeaver.Core.Loading;

/// <summary>Chooses among a package's files for several systems, as the .NET host does.</summary>
internal static class RuntimeAssets
{
    /// <summary>
    /// The assets that serve a runtime identifier, the nearest first. One that serves every system has an empty one.
    /// </summary>
    public static IEnumerable<T> For<T>(string runtime, IEnumerable<T> assets, Func<T, string> runtimeOf) =>
        Fallbacks(runtime).SelectMany(each => assets.Where(asset => runtimeOf(asset) == each));

    /// <summary>linux-musl-x64, linux-musl, linux-x64, linux, unix-x64, unix, any, and none.</summary>
    public static IEnumerable<string> Fallbacks(string runtime)
    {
        var parts = runtime.Split('-');
        var processor = parts.Length > 1 && runtime != "linux-musl" ? $"-{parts[parts.Length - 1]}" : "";
        string[] systems =
        [
            runtime.Substring(0, runtime.Length - processor.Length),
            parts[0],
            .. parts[0] is "win" or "browser" or "wasi" ? [] : new[] { "unix" },
        ];
        return runtime.Length == 0
            ? [""]
            : systems.SelectMany(system => new[] { system + processor, system }).Concat(["any", ""]).Distinct();
    }
}
