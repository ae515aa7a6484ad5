using System.Diagnostics;

namespace LayoutWeaver.Benchmarks.Previewing;

/// <summary>From a new build of the sample's order form to its picture: under <c>--watch</c>, and under Wine.</summary>
internal static class PreviewRows
{
    private const string Painted = "Painted";

    /// <summary>Wine's GDI+ falls back on this font, and finds it only in the Windows folder.</summary>
    private const string Tahoma = "/usr/share/wine/fonts/tahoma.ttf";

    public static IEnumerable<Row> Measure(Bench bench)
    {
        if (!Child.IsInstalled("wine") || !Child.IsInstalled("Xvfb") || !File.Exists(Tahoma))
        {
            return Bench.Skip("the previewer", "it needs the Debian packages wine, fonts-wine and xvfb.");
        }

        var app = PublishForWindows(bench);
        var library = Path.Combine(Directory.CreateDirectory(bench.PathOf("watched")).FullName, "Orders.dll");
        var build = File.ReadAllBytes(Path.Combine(Path.GetDirectoryName(app)!, "Orders.dll"));
        File.WriteAllBytes(library, build);
        string[] render = [bench.Tool, "render", library, "--control", "OrderForm", "-o", bench.PathOf("preview")];

        using var screen = Process.Start(Child.Describe("Xvfb", "-displayfd", "1", "-screen", "0", "1280x1024x24"))!;
        using var watch = Process.Start(Child.Describe("dotnet", [.. render, "--watch"]))!;
        var display = ":" + screen.StandardOutput.ReadLine();
        try
        {
            File.Copy(Tahoma, bench.Write("wine/drive_c/windows/Fonts/tahoma.ttf", ""), overwrite: true);

            // Wine's server and services stay up between the runs, as they would for someone at work.
            Quietly("wineserver", "--persistent");
            Quietly("wine", "wineboot");
            ReadUntil(watch.StandardOutput, "1 rendered");
            var costs = Cost.Compare(Reload, () => Child.Time(() => Child.Dotnet(render)), StartUnderWine);
            return
            [
                costs[0].Time("Rendering a form again under `--watch`", "starting it under Wine", costs[2], 0.25),
                costs[1].Time("Rendering it with a new `layoutweaver render`", "the same", costs[2], 0.6),
            ];
        }
        finally
        {
            Quietly("wineserver", "--kill");
            watch.Kill(entireProcessTree: true);
            screen.Kill();
        }

        Cost Reload()
        {
            ReadUntil(watch.StandardError, "Waiting for a change");
            var cost = Child.Time(() =>
            {
                File.WriteAllBytes(library, build);
                ReadUntil(watch.StandardOutput, "1 rendered");
            });

            // The old build is unloaded now, which should not slow the next job down.
            Thread.Sleep(TimeSpan.FromSeconds(1));
            return cost;
        }

        Cost StartUnderWine()
        {
            var start = Stopwatch.GetTimestamp();
            using var process = Process.Start(Wine("wine", app))!;
            ReadUntil(process.StandardOutput, Painted);
            var cost = new Cost(Stopwatch.GetElapsedTime(start).TotalSeconds);
            process.WaitForExit();
            return cost;
        }

        // Wine's services inherit the pipes, so reading these to their end would never return.
        void Quietly(string program, string argument)
        {
            using var process = Process.Start(Wine(program, argument))!;
            process.WaitForExit();
        }

        ProcessStartInfo Wine(string program, string argument)
        {
            var start = Child.Describe(program, argument);
            start.Environment["DISPLAY"] = display;
            start.Environment["WINEPREFIX"] = bench.PathOf("wine");
            start.Environment["WINEDEBUG"] = "-all";

            // A crash would otherwise wait in the debugger for ever.
            start.Environment["WINEDLLOVERRIDES"] = "winedbg.exe=d";
            return start;
        }
    }

    private static void ReadUntil(StreamReader reader, string text)
    {
        string? line;
        do
        {
            line = reader.ReadLine() ?? throw new InvalidOperationException($"The process ended before '{text}'.");
        }
        while (!line.Contains(text, StringComparison.Ordinal));
    }

    private static string PublishForWindows(Bench bench)
    {
        var project = bench.Write("Starter/Starter.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0-windows</TargetFramework>
                <UseWindowsForms>true</UseWindowsForms>
                <EnableWindowsTargeting>true</EnableWindowsTargeting>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="Orders" HintPath="Orders.dll" />
              </ItemGroup>
            </Project>
            """);
        File.Copy(Bench.Build("src/Samples/Orders"), bench.PathOf("Starter/Orders.dll"));
        bench.Write("Starter/Program.cs", $"""
            System.Windows.Forms.Application.EnableVisualStyles();
            var form = new Orders.OrderForm();
            form.Show();
            form.Refresh();
            System.Console.WriteLine("{Painted}");
            """);
        Child.Dotnet(
            "publish", project, "--runtime", "win-x64", "--self-contained", "--output", bench.PathOf("windows"));
        return bench.PathOf("windows/Starter.exe");
    }
}
