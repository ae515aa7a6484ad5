using System.Diagnostics;
using System.Reflection;

namespace LayoutWeaver.Previewer;

/// <summary>Makes the process answer as the user's application would, and not as the tool.</summary>
public static class AppIdentity
{
    /// <summary>Call with nulls to let go of the assembly.</summary>
    /// <param name="assembly">The application, which came through memory and so knows no file.</param>
    /// <param name="path">Its file.</param>
    public static void Assume(Assembly? assembly, string? path)
    {
        Assembly.SetEntryAssembly(assembly);
        AppContext.SetData("APP_CONFIG_FILE", File.Exists(path + ".config") ? path + ".config" : null);

        // Application works these out once, and a worker outlives many builds.
        Array.ForEach(["s_companyName", "s_productName", "s_productVersion", "s_mainType"], name => Set(name, null));
        Set("s_executablePath", path);
        Set("s_appFileVersion", File.Exists(path) ? FileVersionInfo.GetVersionInfo(path) : null);
    }

    private static void Set(string field, object? value) =>
        typeof(Application).GetField(field, BindingFlags.NonPublic | BindingFlags.Static)?.SetValue(null, value);
}
