using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview.Designing;
using LayoutWeaver.Tool.Preview.Platforms;
using LayoutWeaver.Tool.Preview.Results;
using LayoutWeaver.Tool.Preview.Worker;

namespace LayoutWeaver.Tool.Preview;

/// <summary>Renders an assembly as often as it is asked to, and keeps the workers from round to round.</summary>
internal sealed class PreviewSession(PreviewOptions options, Terminal terminal, CancellationToken cancellation)
    : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly PreviewFolder output = new(options.OutputFolder, options.Watches, options.Baseline is not null);
    private readonly WorkerSupply workers = new();
    private readonly Dictionary<Platform, (string Folder, AssemblyFiles Files)> platforms = [];
    private readonly Dictionary<(Platform Platform, bool IsNetFramework, int Number), RenderHost> hosts = [];

    /// <summary>The rules files that the last round read.</summary>
    public IReadOnlyList<string> RulesFiles { get; private set; } = [];

    /// <summary>Renders the assembly as it is now. Returns whether all went well.</summary>
    /// <exception cref="BadInputException">The assembly or the rules cannot be read.</exception>
    /// <exception cref="JobFailedException">A platform is not to be had, or the weave failed.</exception>
    public bool RenderAll()
    {
        var app = InputFiles.Read([options.AppPath], terminal)[0];
        var rules = options.ReadRules();
        RulesFiles = rules.Files;
        var references = References.Find([app], options.References);
        var (chosen, subjects, isNetFramework) = Inspect(app, references);
        var variants = Variant.All(chosen, options.Cultures);
        var drawable = subjects.Where(subject => subject.WhySkipped is null).ToList();

        using var wovenFolder = new StagedFolder(scratch.Path);
        var platformFolder = Open(chosen[0]).Folder;
        var prepared = new PreparedApp(app, references, rules, platformFolder, stopsClock: options.Now is not null);
        var files = prepared.Weave(wovenFolder.Path, options.Watches ? scratch.Path : null, terminal);
        output.Begin(drawable);
        using var report = new RoundReport(app, drawable.Count * variants.Count, output, prepared.Accepts, terminal);
        subjects.Except(drawable).ForEach(report.Skip);
        var round = new Round(options, app.Name, new DesignerCopies(files, platformFolder), output, report);
        foreach (var variant in variants)
        {
            var shares = drawable.GroupBy(subject => Round.WorkerOf(subject, drawable.Count))
                .Select(share => (Host: Host(variant.Platform, isNetFramework, share.Key), share.AsEnumerable()))
                .ToList();

            // Static fields would keep the texts of the last culture.
            if (variant.Culture != variants[0].Culture)
            {
                shares.ForEach(share => share.Host.Unload());
            }

            round.Draw(variant, shares);
        }

        return report.Finish();
    }

    /// <summary>Lets go of the last build, and has the workers ready for the next.</summary>
    public void Rest()
    {
        foreach (var ((platform, _, _), host) in hosts)
        {
            if (!host.Unload())
            {
                terminal.Note(
                    $"The worker for Windows Forms {platform.Name} is replaced: a static event, thread or timer "
                    + "keeps the old build in memory.");
            }

            host.Start(warmsUp: true);
        }
    }

    public void Dispose()
    {
        hosts.Values.ForEach(host => host.Dispose());
        workers.Dispose();
        platforms.Values.ForEach(platform => platform.Files.Dispose());
        scratch.Dispose();
    }

    // Decided before anything is fetched, so that the wrong file costs no download.
    private static Platform DefaultPlatform(AssemblyFile app, Workspace workspace)
    {
        var module = workspace.Open(app);
        var forms = workspace.Assemblies.Libraries.Prepend(module)
            .SelectMany(each => each.AssemblyReferences)
            .FirstOrDefault(reference => reference.Name == "System.Windows.Forms");

        // Version 10 has shells of the controls that .NET removed, so a designer can draw the rest of their forms.
        return forms is null ? throw NoControls(app)
            : module.GetTypeReferences().Any(type => AbsentParts.IsRemoved(type.FullName)) ? Platform.For(10)
            : Platform.For(
                module.AssemblyReferences.Where(each => each.Name == "System.Runtime")
                    .Append(forms).Max(each => each.Version.Major));
    }

    private static JobFailedException NoControls(AssemblyFile app) =>
        JobFailedException.Of(DiagnosticCode.NothingToRender, $"'{app.Path}' has no Windows Forms form or control.");

    private (IReadOnlyList<Platform> Platforms, IReadOnlyList<Subject> Subjects, bool IsNetFramework) Inspect(
        AssemblyFile app, IReadOnlyList<string> references)
    {
        using var workspace = new Workspace(references);
        var module = workspace.Open(app);
        var chosen = options.Platforms.Count > 0 ? options.Platforms : [DefaultPlatform(app, workspace)];
        var isNetFramework = module.TypeSystem.CoreLibrary.Name == "mscorlib";

        // The worker loads the platform while the app is searched and woven.
        Host(chosen[0], isNetFramework, 0).Launch();
        return new ControlFinder(Open(chosen[0]).Files).Find(module, options.Controls) is { Count: > 0 } subjects
            ? (chosen, subjects, isNetFramework)
            : throw NoControls(app);
    }

    private (string Folder, AssemblyFiles Files) Open(Platform platform) => platforms.GetOrAdd(platform, _ =>
    {
        var folder = PlatformCache.Get(platform, terminal, cancellation);
        return (folder, new AssemblyFiles(AssemblyPaths.Expand(folder), InstalledFramework.Files));
    });

    private RenderHost Host(Platform platform, bool isNetFramework, int number) => hosts.GetOrAdd(
        (platform, isNetFramework, number),
        _ => new RenderHost(
            workers,
            new StartRequest(Open(platform).Folder, options.Dpi, isNetFramework, options.Now),
            options.Timeout,
            cancellation));
}
