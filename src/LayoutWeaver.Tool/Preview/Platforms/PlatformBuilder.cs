using System.Xml.Linq;
using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Core.Rules.Reading;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;

namespace LayoutWeaver.Tool.Preview.Platforms;

/// <summary>
/// Puts in one folder all that a worker loads: the woven Windows Forms, the bridges, and Skia for this machine.
/// </summary>
internal static class PlatformBuilder
{
    private const string RuntimePack = "Microsoft.WindowsDesktop.App.Runtime.win-x64";

    private static readonly string[] RulesFiles =
        ["LayoutWeaver.Drawing.rules.xml", "LayoutWeaver.Forms.rules.xml", "LayoutWeaver.Previewer.rules.xml"];

    private static readonly string[] AlwaysWoven = ["System.Drawing.Common", "System.Windows.Forms"];

    /// <summary>What every picture needs. Compiling the rest would only lengthen the first use.</summary>
    private static readonly string[] AlwaysRun =
    [
        .. AlwaysWoven, "System.Windows.Forms.Primitives", "System.Private.Windows.Core",
        "System.Private.Windows.GdiPlus", "LayoutWeaver.Bridge", "LayoutWeaver.Drawing", "LayoutWeaver.Forms",
        "LayoutWeaver.Previewer", "SkiaSharp", "HarfBuzzSharp",
    ];

    /// <summary>The folder of the tool that holds the bridges and their rules.</summary>
    public static string Payload => Path.Combine(ToolFiles.Folder, "previewer");

    /// <exception cref="JobFailedException">Fetching or weaving failed.</exception>
    public static void Build(Platform platform, string folder, Terminal terminal, CancellationToken cancellation)
    {
        terminal.Note($"Fetching Windows Forms {platform.Version} and Skia from NuGet (first use only)...");
        var packages =
            PackageFetcher.Fetch([(RuntimePack, platform.Version.ToString()), .. NativePackages()], cancellation);

        terminal.Note($"Weaving Windows Forms {platform.Version}...");
        Weave(FormsFiles(packages[0]), folder);
        cancellation.ThrowIfCancellationRequested();

        // A bridge that the weave had to link is already there.
        foreach (var file in AssemblyPaths.Expand(Payload).Concat(packages.Skip(1).SelectMany(NativeLibraries)))
        {
            if (Path.Combine(folder, Path.GetFileName(file)) is var target && !File.Exists(target))
            {
                File.Copy(file, target);
            }
        }

        if (ReadyToRun.SuitsPlatforms)
        {
            terminal.Note($"Precompiling it (to skip this, set {ReadyToRun.Variable}=0)...");
            var files = AlwaysRun.Select(name => Path.Combine(folder, name + ".dll")).Where(File.Exists);
            ReadyToRun.Compile(files, folder, isThorough: false, terminal, cancellation);
        }
    }

    /// <summary>Reads rules files that ship with the tool.</summary>
    /// <exception cref="JobFailedException">One is missing or damaged.</exception>
    public static RuleSet ReadRules(IEnumerable<string> names, IReadOnlyCollection<string> constants)
    {
        var diagnostics = new DiagnosticBag();
        var sources = names.Select(name => new RuleSource(Path.Combine(Payload, name)) { Constants = constants });
        var rules = RulesReader.Read(sources, diagnostics);
        return diagnostics.HasErrors ? throw new JobFailedException([.. diagnostics]) : rules;
    }

    // Those of every system together would make the tool's package twenty times as large.
    private static (string Id, string Version)[] NativePackages()
    {
        var system = OperatingSystem.IsWindows() ? "Win32" : OperatingSystem.IsMacOS() ? "macOS" : "Linux";
        var variant = system == "Linux" ? ".NoDependencies" : "";
        return
        [
            ($"SkiaSharp.NativeAssets.{system}{variant}", Platform.Pinned("SkiaSharp")),
            ($"HarfBuzzSharp.NativeAssets.{system}", Platform.Pinned("HarfBuzzSharp")),
        ];
    }

    private static IEnumerable<string> NativeLibraries(string package)
    {
        var folder = ThisMachine.NativeFolders(package).FirstOrDefault(Directory.Exists);
        return folder is not null
            ? Directory.GetFiles(folder).Where(file => Path.GetExtension(file) != ".pdb")
            : throw JobFailedException.Of(
                DiagnosticCode.PlatformUnavailable,
                $"SkiaSharp has no build for {ThisMachine.Runtime}.");
    }

    /// <summary>The pack holds WPF too. Its own list says which files are for Windows Forms.</summary>
    private static List<string> FormsFiles(string pack) =>
    [
        .. XElement.Load(Path.Combine(pack, "data", "RuntimeList.xml")).Elements("File")
            .Where(file => (string?)file.Attribute("Type") == "Managed"
                && ((string?)file.Attribute("Profile") ?? "").Split(';').Contains("WindowsForms"))
            .Select(file => Path.GetFullPath((string)file.Attribute("Path")!, pack))
            .Where(path => AssemblyFile.Inspect(path, checksMetadata: false, out _) is not null),
    ];

    private static void Weave(List<string> files, string folder)
    {
        var diagnostics = new DiagnosticBag();
        var rules = ReadRules(RulesFiles, ["LAYOUTWEAVER_FORMS"]);
        var inputs = files.Append(Path.Combine(Payload, "LayoutWeaver.Forms.dll"))
            .Select(path => new WeaveInput(path, rules.ForAssembly(Path.GetFileNameWithoutExtension(path))));
        var request = new FileWeaveRequest([.. inputs], folder)
        {
            Libraries = [.. AssemblyPaths.Expand(Payload)],
            Framework = InstalledFramework.Files,
            Rules = rules,
        };
        var woven = FileWeaver.Weave(request, diagnostics).Where(file => file.Changes.Count > 0);
        if (!diagnostics.HasErrors && !woven.Select(file => file.Name).ToHashSet().IsSupersetOf(AlwaysWoven))
        {
            var message = $"The rules in '{Payload}' leave Windows Forms unwoven. Install the tool again.";
            diagnostics.Error(DiagnosticCode.PlatformUnavailable, null, message);
        }

        if (diagnostics.HasErrors)
        {
            throw new JobFailedException([.. diagnostics.Where(each => each.IsError)]);
        }
    }
}
