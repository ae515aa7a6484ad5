using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Tool.Failures;
using LayoutWeaver.Tool.Inputs;
using LayoutWeaver.Tool.Output;
using LayoutWeaver.Tool.Preview.Platforms;
using LayoutWeaver.Tool.Preview.Results;
using LayoutWeaver.Tool.Preview.Worker;

namespace LayoutWeaver.Tool.Preview;

/// <summary>Renders an assembly as often as it is asked to, with one worker for each platform.</summary>
internal sealed class PreviewSession(PreviewOptions options, Terminal terminal, CancellationToken cancellation)
    : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly PreviewFolder output = new(options.OutputFolder, options.Platforms.Count > 1, options.Watches);
    private readonly Dictionary<Platform, OpenPlatform> platforms = [];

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
        var chosen = options.Platforms.Count > 0 ? options.Platforms : [DefaultPlatform(app, references)];
        var folder = Open(chosen[0]).Folder;
        var controls = FindControls(app, references, Open(chosen[0]).Files);

        using var wovenFolder = new StagedFolder(scratch.Path);
        var woven = AppPreparation.Weave(app, references, rules, folder, wovenFolder.Path, terminal);
        var files = AppPreparation.Describe(app, references, woven, options.Watches ? scratch.Path : null);
        var report = new RoundReport(app, references, terminal);
        report.Skip(controls);
        foreach (var platform in chosen)
        {
            foreach (var control in controls.Where(control => control.WhySkipped is null))
            {
                terminal.Progress($"Rendering {control.Name} on Windows Forms {platform.Name}...");
                var reply = Open(platform).Host.Render(files, control.ReflectionName, options.Size, report.StrayCrash);
                report.Add(control, chosen.Count > 1 ? platform : null, reply, output.Write(control, platform, reply));
            }
        }

        return report.Finish(output.Finish(app.Name, report.Entries));
    }

    /// <summary>Lets go of the last build, and has a worker ready for the next.</summary>
    public void Rest()
    {
        foreach (var (platform, (_, _, host)) in platforms)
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
        foreach (var (_, files, host) in platforms.Values)
        {
            host.Dispose();
            files.Dispose();
        }

        scratch.Dispose();
    }

    // Decided before anything is fetched, so that the wrong file costs no download.
    private static Platform DefaultPlatform(AssemblyFile app, IReadOnlyList<string> references)
    {
        using var workspace = new Workspace(references);
        var module = workspace.Open(app);
        var forms = workspace.Assemblies.Libraries.Prepend(module)
            .SelectMany(each => each.AssemblyReferences)
            .FirstOrDefault(reference => reference.Name == "System.Windows.Forms");
        return forms is null
            ? throw NoControls(app)
            : Platform.For(
                module.AssemblyReferences.Where(each => each.Name == "System.Runtime")
                    .Append(forms).Max(each => each.Version.Major));
    }

    private static JobFailedException NoControls(AssemblyFile app) =>
        JobFailedException.Of(DiagnosticCode.NothingToRender, $"'{app.Path}' has no Windows Forms form or control.");

    private IReadOnlyList<FoundControl> FindControls(
        AssemblyFile app, IReadOnlyList<string> references, AssemblyFiles platform)
    {
        using var workspace = new Workspace(references);
        return ControlFinder.Find(workspace.Open(app), platform, options.Controls) is { Count: > 0 } found
            ? found
            : throw NoControls(app);
    }

    private OpenPlatform Open(Platform platform) => platforms.GetOrAdd(platform, _ =>
    {
        var folder = PlatformCache.Get(platform, terminal, cancellation);
        var host = new RenderHost(new StartRequest(folder, options.Dpi), options.Timeout, cancellation);
        return new OpenPlatform(folder, new AssemblyFiles(AssemblyPaths.Expand(folder), []), host);
    });

    private sealed record OpenPlatform(string Folder, AssemblyFiles Files, RenderHost Host);
}
