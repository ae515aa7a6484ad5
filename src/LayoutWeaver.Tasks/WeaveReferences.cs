using LayoutWeaver.Tasks.Caching;
using LayoutWeaver.Tasks.Configuration;
using LayoutWeaver.Tasks.Handover;
using LayoutWeaver.Tasks.References;
using Microsoft.Build.Framework;

namespace LayoutWeaver.Tasks;

/// <summary>
/// Runs before the compiler, in every build: weaves the references. See <see cref="ProjectSettings"/>.
/// </summary>
public sealed class WeaveReferences : FileSwappingTask
{
    [Required]
    public string AssemblyName { get; set; } = "";

    [Required]
    public string ProjectFile { get; set; } = "";

    public bool IsEnabled { get; set; }

    public bool IsDesignTime { get; set; }

    public bool HasFody { get; set; }

    public bool IsFodyDisabled { get; set; }

    public bool IsPartlySigned { get; set; }

    public bool IsFileBased { get; set; }

    public string Constants { get; set; } = "";

    public string Runtime { get; set; } = "";

    public string WeaverConfiguration { get; set; } = "";

    public string SolutionFolder { get; set; } = "";

    public string PackageFolders { get; set; } = "";

    /// <summary>The folder that holds the user's store; empty for the usual one.</summary>
    public string Cache { get; set; } = "";

    public int CacheMegabytes { get; set; }

    public ITaskItem[] OtherWeavers { get; set; } = [];

    public ITaskItem[] Rules { get; set; } = [];

    public ITaskItem[] KeyFiles { get; set; } = [];

    /// <summary><c>ReferencePath</c>: what the compiler gets.</summary>
    public ITaskItem[] References { get; set; } = [];

    /// <summary>The files that the program runs with, the framework's excepted.</summary>
    public ITaskItem[] RuntimeFiles { get; set; } = [];

    [Output]
    public ITaskItem[] ReplacedReferences { get; private set; } = [];

    [Output]
    public ITaskItem[] WovenReferences { get; private set; } = [];

    [Output]
    public string[] RuleFiles { get; private set; } = [];

    /// <summary>The keys, and the references that may be edited, whole: originals and bridges among them.</summary>
    [Output]
    public string[] EditableFiles { get; private set; } = [];

    [Output]
    public string[] WovenByOwnRules { get; private set; } = [];

    [Output]
    public string ProjectKey { get; private set; } = "";

    [Output]
    public bool RunsInFody { get; private set; }

    [Output]
    public bool FodyMaySaveConfiguration { get; private set; }

    private ProjectSettings Settings => new(AssemblyName, ProjectFile)
    {
        IsEnabled = IsEnabled,
        Constants = Constants,
        Runtime = Runtime,
        WeaverConfiguration = WeaverConfiguration,
        SolutionFolder = SolutionFolder,
        HasFody = HasFody,
        IsFodyDisabled = IsFodyDisabled,
        HasOtherWeavers = OtherWeavers.Length > 0,
        IsPartlySigned = IsPartlySigned,
        IsFileBased = IsFileBased,
        PackageFolders = PackageFolders,
    };

    private protected override void Run(DiagnosticBag diagnostics)
    {
        var step = new ReferenceStep(Settings, Folder, BuildLog)
        {
            RuleItems = [.. Rules.Select(ProjectReferences.PathOf).Distinct()],
            KeyFiles = [.. KeyFiles.Select(ProjectReferences.PathOf).Distinct()],
            Projects = [.. References.Where(ProjectReferences.IsProject).Select(item =>
                new ReferencedProject(ProjectReferences.NameOf(item), item.GetMetadata("LayoutWeaverAssembly")))],
            IsDesignTime = IsDesignTime,
            Store = WeaveStore.In(Cache, CacheMegabytes, BuildLog),
        };
        var inputs = DescribeInputs(step);
        var earlier = Rows.Load(Folder.State);

        // An editor shows a failed design-time build as a broken project. The real build reports the faults.
        var state = (earlier is null ? null : ReferenceState.FromRows(earlier, inputs))
            ?? step.Run(
                new ProjectReferences(References, RuntimeFiles), inputs, earlier, IsDesignTime ? [] : diagnostics);

        Swap(state.Swaps);
        SwapReferences(state);
        RuleFiles = [.. state.RuleFiles.Where(File.Exists).Select(Rows.Escape)];
        EditableFiles =
        [
            .. References.Where(item => !ProjectReferences.IsFramework(item)).Select(ProjectReferences.PathOf)
                .Where(path => !step.Settings.IsInPackage(path)).Concat(step.KeyFiles).Select(Rows.Escape),
        ];
        WovenByOwnRules = [.. state.WovenByOwnRules];
        ProjectKey = state.ProjectKey;
        RunsInFody = state.RunsInFody;
        FodyMaySaveConfiguration = state.FodyMaySaveConfiguration;
    }

    private string DescribeInputs(ReferenceStep step)
    {
        var files = RuntimeFiles.Concat(References.Where(item => !ProjectReferences.IsFramework(item)))
            .Select(item => item.ItemSpec)
            .Concat(step.Settings.FodyFiles)
            .Concat(step.KeyFiles)
            .Concat(step.ReferencedFolders.Select(project => project.Plan))
            .Concat(WeaveKeys.WeaverFiles);
        var names = References.Select(item => item.ItemSpec).Concat(step.RuleItems).Append(step.Settings.ToString());
        return Digest.Of(names.Concat(files.Select(Digest.Stamp)));
    }

    // By name, since the compiler may have been given a reference assembly, which has no _Original methods.
    private void SwapReferences(ReferenceState state)
    {
        var woven = state.CompileFiles
            .ToDictionary(Path.GetFileNameWithoutExtension, StringComparer.OrdinalIgnoreCase);
        ReplacedReferences = Array.FindAll(
            References,
            item => woven.ContainsKey(ProjectReferences.NameOf(item)) && !ProjectReferences.IsFramework(item));
        WovenReferences = Array.ConvertAll(
            ReplacedReferences,
            item => item.MovedTo(woven[ProjectReferences.NameOf(item)]));
        foreach (var reference in WovenReferences)
        {
            // An editor wants the documentation too, which lies beside the woven file.
            var view = IsDesignTime ? null : state.Views.Find(reference);
            reference.SetMetadata("ReferenceAssembly", Rows.Escape(view ?? ""));
            reference.SetMetadata("LayoutWeaverHasView", $"{view is not null}");
        }
    }
}
