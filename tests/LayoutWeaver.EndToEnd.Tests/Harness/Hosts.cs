namespace LayoutWeaver.EndToEnd.Tests.Harness;

/// <summary>Tests that need more than the .NET SDK. They run only when a filter names their category.</summary>
internal static class Hosts
{
    public const string Category = "Hosts";
    public const string Reason = "Needs Mono, Wine or a large download. Run with --filter TestCategory=Hosts.";

    public static CommandResult Mono(string folder, params string[] arguments) =>
        Command.Run(Command.Describe("mono", folder, arguments));

    /// <summary>Runs a Windows program on a display and a Windows of its own, and waits for both to end.</summary>
    public static CommandResult Wine(Workspace workspace, params string[] arguments)
    {
        const string Script = """
            wineboot --init >/dev/null 2>&1
            wine "$@" </dev/null
            status=$?
            wineserver --kill
            wineserver --wait
            exit $status
            """;
        var start = Command.Describe(
            "xvfb-run", workspace.Root, ["--auto-servernum", "sh", "-c", Script, "sh", .. arguments]);
        start.Environment["WINEPREFIX"] = workspace.PathOf("wine");
        start.Environment["WINEDEBUG"] = "-all";
        start.Environment["WINEDLLOVERRIDES"] = "mshtml=;winedbg.exe=d";
        start.Environment["LAYOUTWEAVER_FONTS"] = @"Z:\usr\share\fonts";
        start.Environment["LANG"] = start.Environment["LC_ALL"] = "C.UTF-8";
        start.Environment.Remove("DOTNET_ROOT");
        return Command.Run(start);
    }

    /// <summary>Publishes a program with its own .NET, and returns its launcher.</summary>
    public static string PublishFor(this TestProject app, string runtime)
    {
        app.Dotnet("publish", "-c", "Debug", "-r", runtime, "--self-contained", "-p:UseAppHost=true", "-o", "published")
            .Succeeded();
        return app.PathOf($"published/{app.Name}{(runtime.StartsWith("win", StringComparison.Ordinal) ? ".exe" : "")}");
    }
}
