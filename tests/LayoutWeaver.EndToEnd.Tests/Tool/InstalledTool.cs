using System.Diagnostics;

namespace LayoutWeaver.EndToEnd.Tests.Tool;

/// <summary>The packed tool, installed once in a run, outside the checkout.</summary>
internal static class InstalledTool
{
    private static readonly Lazy<string> Program = new(Install);

    /// <summary>Within the feed's folder, which is deleted after the run.</summary>
    private static string Home => Path.Combine(Feed.Folder, "tool");

    /// <summary>The folder that holds its assemblies.</summary>
    public static string Folder => Path.GetDirectoryName(Directory.GetFiles(
        Path.GetDirectoryName(Program.Value)!, "LayoutWeaver.Tool.dll", SearchOption.AllDirectories)[0])!;

    public static CommandResult Run(string folder, params string[] arguments) =>
        Command.Run(Describe(folder, arguments));

    public static ProcessStartInfo Describe(string folder, params string[] arguments)
    {
        var start = Workspace.Describe(folder, arguments).Launching(Program.Value);
        start.Environment["LAYOUTWEAVER_CACHE"] = Path.Combine(Home, "cache");
        return start;
    }

    private static string Install()
    {
        Feed.Require("LayoutWeaver.Tool");
        string[] arguments =
        [
            "tool",
            "install",
            "LayoutWeaver.Tool",
            "--version",
            Feed.Version,
            "--tool-path",
            Home,
            "--source",
            Feed.Folder,
        ];
        Command.Run(Workspace.Describe(Feed.Folder, arguments)).Succeeded();
        return Path.Combine(Home, "layoutweaver");
    }
}
