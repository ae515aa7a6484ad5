using LayoutWeaver.Tasks.Handover;

namespace LayoutWeaver.Tasks.Caching;

/// <summary>
/// The outcome of weaving a project's references. While no file's stamp changes, a build reads only this.
/// </summary>
internal sealed record ReferenceState
{
    public FileSwaps Swaps { get; init; } = [];

    /// <summary>The woven files that the compiler gets.</summary>
    public IReadOnlyList<string> CompileFiles { get; init; } = [];

    /// <summary>For some of those, an earlier copy that declares the same: see <see cref="CompilerViews"/>.</summary>
    public FileSwaps Views { get; init; } = [];

    /// <summary>Every rules file that was read or looked for.</summary>
    public IReadOnlyList<string> RuleFiles { get; init; } = [];

    /// <summary>The woven references that the consumers of this project's package would get unwoven.</summary>
    public IReadOnlyList<string> WovenByOwnRules { get; init; } = [];

    /// <summary>Changes when the project's own assembly must be woven again.</summary>
    public string ProjectKey { get; init; } = "";

    public bool RunsInFody { get; init; }

    public bool FodyMaySaveConfiguration { get; init; }

    /// <summary>The saved state, if the task's inputs and the files that it depends on are as they were.</summary>
    public static ReferenceState? FromRows(Rows rows, string inputs)
    {
        var state = new ReferenceState
        {
            Swaps = FileSwaps.From(rows.Each("swap")),
            CompileFiles = rows.Fields("compile"),
            Views = FileSwaps.From(rows.Each("view")),
            RuleFiles = rows.Fields("rules"),
            WovenByOwnRules = rows.Fields("own"),
            ProjectKey = rows.Value("key"),
            RunsInFody = rows.Has("fody"),
            FodyMaySaveConfiguration = rows.Has("schema"),
        };
        return rows.Value("fingerprint") == state.Fingerprint(inputs) ? state : null;
    }

    public Rows ToRows(string inputs) => new Rows()
        .Add("fingerprint", Fingerprint(inputs))
        .AddEach("swap", Swaps.ToRows())
        .Add("compile", CompileFiles)
        .AddEach("view", Views.ToRows())
        .Add("rules", RuleFiles)
        .Add("own", WovenByOwnRules)
        .Add("key", ProjectKey)
        .AddIf("fody", RunsInFody)
        .AddIf("schema", FodyMaySaveConfiguration);

    private string Fingerprint(string inputs)
    {
        var assemblies = Swaps.Keys.Concat(Swaps.Values).Concat(Views.Values).ToList();
        var files = RuleFiles.Concat(assemblies).Concat(assemblies.Select(Core.Files.SymbolFiles.Beside));
        return Digest.Of(files.Select(Digest.Stamp).Append(inputs));
    }
}
