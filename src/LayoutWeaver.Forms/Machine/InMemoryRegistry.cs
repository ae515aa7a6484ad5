using LayoutWeaver.Forms.Machine;
using Microsoft.Win32;

namespace LayoutWeaver.Forms;

/// <summary>
/// The registry that woven code sees away from Windows, and on Windows if the project sets
/// <c>LayoutWeaverFormsRegistry</c> to <c>InMemory</c>. A test fills it through <see cref="Registry"/> as usual.
/// </summary>
public static class InMemoryRegistry
{
    private const string Switch = "LayoutWeaver.Forms.InMemoryRegistry";

    private static readonly AsyncLocal<Scope?> Innermost = new();
    private static readonly Scope Shared = new(null);

    /// <summary>The node whose children are the hives.</summary>
    internal static RegistryNode Root => Current.Root;

    private static Scope Current => Innermost.Value ?? Shared;

    /// <summary>Discards all that was written. The few keys that every Windows has remain.</summary>
    /// <exception cref="InvalidOperationException">The real registry is in use.</exception>
    public static void Reset()
    {
        RequireInUse();
        Current.Root = Fresh();
    }

    /// <summary>
    /// Gives the current asynchronous flow a fresh registry of its own until the result is disposed, so that tests
    /// can run in parallel.
    /// </summary>
    /// <exception cref="InvalidOperationException">The real registry is in use.</exception>
    public static IDisposable Isolate()
    {
        RequireInUse();
        return Innermost.Value = new Scope(Innermost.Value);
    }

    private static void RequireInUse()
    {
        if (OperatingSystem.IsWindows() && !(AppContext.TryGetSwitch(Switch, out var isOn) && isOn))
        {
            throw new InvalidOperationException(
                "On Windows, woven code uses the real registry unless LayoutWeaverFormsRegistry is InMemory.");
        }
    }

    private static RegistryNode Fresh()
    {
        const string User = @"HKEY_CURRENT_USER\", Windows = @"Software\Microsoft\Windows\CurrentVersion\";
        const string Computer = @"HKEY_LOCAL_MACHINE\";
        var (root, version) = (new RegistryNode(""), WindowsVersion.Number);
        root.Create(User + @"Control Panel\Desktop");
        root.Create(User + @"Software\Classes");
        root.Create(User + Windows + "Run");
        root.Create(User + Windows + @"Themes\Personalize").Set("AppsUseLightTheme", 1).Set("SystemUsesLightTheme", 1);
        root.Create(User + @"Software\Microsoft\Internet Explorer\Settings")
            .Set("Anchor Color", "0,0,255")
            .Set("Anchor Color Visited", "128,0,128");
        root.Create(Computer + @"System\CurrentControlSet\Control\Keyboard Layouts\00000409").Set("Layout Text", "US");
        root.Create(Computer + Windows + "Run");
        root.Create(Computer + Windows + "Uninstall");
        root.Create(Computer + @"Software\Microsoft\Windows NT\CurrentVersion")
            .Set("ProductName", "Windows 10 Pro")
            .Set("CurrentMajorVersionNumber", version.Major)
            .Set("CurrentMinorVersionNumber", version.Minor)
            .Set("CurrentBuild", version.Build, RegistryValueKind.String)
            .Set("CurrentBuildNumber", version.Build, RegistryValueKind.String);
        return root;
    }

    private sealed class Scope(Scope? outer) : IDisposable
    {
        public RegistryNode Root { get; set; } = Fresh();

        public void Dispose() => Innermost.Value = Innermost.Value == this ? outer : Innermost.Value;
    }
}
