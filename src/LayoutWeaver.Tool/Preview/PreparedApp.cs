using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Core.Rules.Reading;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview.Platforms;
using LayoutWeaver.Tool.Preview.Worker;
using LayoutWeaver.Tool.Weaving;

namespace LayoutWeaver.Tool.Preview;

/// <summary>
/// Gets one build of the user's assembly ready for the workers: finds its files, and weaves them with the bridge's
/// default rules and the user's.
/// </summary>
/// <param name="app">The user's assembly.</param>
/// <param name="references">Where its references are.</param>
/// <param name="own">The user's rules. Those at the top level are for the app alone.</param>
/// <param name="platformFolder">Windows Forms and the bridges, which the weave must see but not change.</param>
/// <param name="stopsClock">Whether the app is to read the previewer's clock.</param>
internal sealed class PreparedApp(
    AssemblyFile app, IReadOnlyList<string> references, RuleSet own, string platformFolder, bool stopsClock)
{
    private static readonly string[] ClockRules = ["LayoutWeaver.Previewer.now.xml"];

    private readonly Dictionary<string, bool> triedRemedies = [];

    private readonly List<string> libraries =
    [
        .. references.DistinctBy(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase)
            .Select(path => ForThisSystem(path, own)),
    ];

    // As for a library: the app is then served by the same <Assembly> element as its references.
    private readonly RuleSet defaults = PlatformBuilder.ReadRules(
        ["LayoutWeaver.Forms.defaults.xml", "LayoutWeaver.Previewer.files.xml", .. stopsClock ? ClockRules : []],
        OperatingSystem.IsWindows() ? ["LAYOUTWEAVER_LIBRARY", "LAYOUTWEAVER_ON_WINDOWS"] : ["LAYOUTWEAVER_LIBRARY"]);

    /// <param name="folder">Gets the woven copies that are not cached.</param>
    /// <param name="shadowFolder">See <see cref="AppFiles.ShadowFolder"/>.</param>
    /// <param name="terminal">Gets the weave's warnings.</param>
    /// <exception cref="JobFailedException">The user's rules failed.</exception>
    public AppFiles Weave(string folder, string? shadowFolder, Terminal terminal)
    {
        var woven = own.All.Any() || own.Assemblies.Count > 0
            ? WeaveWithOwnRules(folder, terminal)
            : WeaveWithDefaults(terminal);
        var nativeFolders = ThisMachine.NativeFolders(app.Folder)
            .Concat(DepsFile.NativeLibraries(app.FullPath).Concat(references).Select(Path.GetDirectoryName));
        return new AppFiles(
            app.Name,
            app.FullPath,
            woven.Find(path => Path.GetFileName(path) == app.FileName) ?? app.FullPath,
            [.. woven, .. libraries],
            [.. nativeFolders.OfType<string>().Distinct()],
            shadowFolder);
    }

    /// <summary>Whether the app would be woven without an error if this rules file were given too.</summary>
    public bool Accepts(string remedy) => triedRemedies.GetOrAdd(remedy, _ =>
    {
        var diagnostics = new DiagnosticBag();
        var rules =
            Join(defaults, own, RulesReader.Read([new RuleSource("remedy.xml") { Text = remedy }], diagnostics));
        Job(Targets(rules), rules).Run(null, diagnostics);
        return !diagnostics.HasErrors;
    });

    /// <summary>The file beside an app is often only a stub, with the real ones under <c>runtimes</c>.</summary>
    private static string ForThisSystem(string path, RuleSet rules) =>
        AssemblySelection.RuntimeFileFor(Path.GetFileNameWithoutExtension(path), path, rules, []) is null
            ? RuntimeAssets.For(ThisMachine.Runtime, RuntimeAssets.VariantsOf(path), file => file.Runtime)
                .FirstOrDefault()?.Path ?? path
            : path;

    private static RuleSet Join(params RuleSet[] sets) => new(
        [.. sets.SelectMany(set => set.TopLevel)],
        [.. sets.SelectMany(set => set.Assemblies)],
        [.. sets.SelectMany(set => set.Files)],
        sets.Any(set => set.HasInactiveRules));

    private List<string> WeaveWithOwnRules(string folder, Terminal terminal)
    {
        var rules = Join(defaults, own);
        var diagnostics = new DiagnosticBag();
        var files = Job(Targets(rules), rules).Run(folder, diagnostics);
        if (diagnostics.HasErrors)
        {
            throw new JobFailedException([.. diagnostics]);
        }

        diagnostics.ForEach(warning => terminal.Note(warning.ToString()));
        return [.. files.Select(file => file.OutputPath)];
    }

    /// <summary>The libraries are cached apart from the app, which is what changes from build to build.</summary>
    private List<string> WeaveWithDefaults(Terminal terminal)
    {
        var recipe = string.Join('\n', defaults.Files.Prepend(platformFolder));
        var woven = new List<string>();
        foreach (var group in Targets(defaults).GroupBy(file => file == app))
        {
            try
            {
                var folder = PlatformCache.GetWoven(group.Select(file => file.FullPath), recipe, staging =>
                {
                    terminal.Progress($"Weaving {string.Join(", ", group.Select(file => file.Name))}...");
                    var diagnostics = new DiagnosticBag();
                    Job([.. group], defaults).Run(staging, diagnostics);
                    if (diagnostics.HasErrors)
                    {
                        throw new JobFailedException([.. diagnostics.Where(each => each.IsError)]);
                    }
                });
                woven.AddRange(AssemblyPaths.Expand(folder));
            }
            catch (JobFailedException exception)
            {
                // Nobody asked for these rules, and most forms do without them.
                terminal.Note($"The bridge's default rules are left out: {exception.Message}");
            }
        }

        return woven;
    }

    private List<AssemblyFile> Targets(RuleSet rules)
    {
        var others = libraries
            .Where(path => Path.GetFileName(path) != app.FileName)
            .Where(path => !File.Exists(Path.Combine(platformFolder, Path.GetFileName(path))))
            .Where(path => AssemblySelection.IsTarget(Path.GetFileNameWithoutExtension(path), path, rules))
            .Select(path => AssemblyFile.Inspect(path, checksMetadata: true, out _))
            .Where(file => file?.Name != app.Name)
            .OfType<AssemblyFile>().DistinctBy(file => file.Name);
        var weavesApp = rules != defaults || AssemblySelection.IsTarget(app.Name, app.FullPath, rules);
        return [.. weavesApp ? others.Prepend(app) : others];
    }

    // A rule can name a bridge only among the libraries.
    private WeaveJob Job(IReadOnlyList<AssemblyFile> inputs, RuleSet rules) =>
        new(inputs, rules, [.. Directory.GetFiles(platformFolder, "LayoutWeaver.*.dll"), .. libraries])
        {
            Main = app,
            Framework = [.. AssemblyPaths.Expand(platformFolder), .. InstalledFramework.Files],
        };
}
