using LayoutWeaver.Core.Files;
using LayoutWeaver.Core.Loading;
using LayoutWeaver.Core.Rules;
using LayoutWeaver.Tasks.Handover;

namespace LayoutWeaver.Tasks.Caching;

/// <summary>Digests of everything that a weave's result depends on.</summary>
/// <param name="isNeverEdited">Tells the files, such as packages', that are quicker to hash than to parse.</param>
/// <param name="earlier">The digests of the last build, by file stamp.</param>
internal sealed class WeaveKeys(Func<string, bool> isNeverEdited, IEnumerable<string[]> earlier)
{
    private readonly Dictionary<string, string> known = earlier.ToDictionary(row => row[0], row => row[1]);
    private readonly Dictionary<string, string> used = [];
    private readonly Dictionary<string, string> originals = [];

    /// <summary>The files of LayoutWeaver itself.</summary>
    public static string[] WeaverFiles => [typeof(WeaveKeys).Assembly.Location, typeof(FileWeaver).Assembly.Location];

    public IEnumerable<string[]> ToRows() => used.Select(digest => new[] { digest.Key, digest.Value });

    /// <summary>A woven file changes as often as its original.</summary>
    public bool IsNeverEdited(string path) =>
        originals.TryGetValue(path, out var original) ? IsNeverEdited(original) : isNeverEdited(path);

    public void Note(FileSwaps swaps)
    {
        foreach (var swap in swaps.Where(swap => swap.Key != swap.Value))
        {
            originals[swap.Value] = swap.Key;
        }
    }

    public string Of(FileWeaveRequest request) => Digest.Of(
    [
        .. request.Inputs.SelectMany<WeaveInput, string>(input =>
        [
            Path.GetFileName(input.Path), Content(input.Path),
            Content(SymbolFiles.Beside(input.Path)),
            .. input.Rules.SelectMany(Describe),
        ]),
        .. Surroundings(
            request.Libraries.Except(request.Inputs.Select(input => input.Path)),
            [.. request.Inputs.SelectMany(input => input.Rules)]),
        .. request.Framework,
        .. request.KeyFiles.Select(Content),
    ]);

    /// <summary>
    /// What the weave of a project's own assembly depends on, beyond what makes the compiler run anyway.
    /// </summary>
    public string OfProject(ProjectPlan plan, RuleSet rules) => Digest.Of(
    [
        .. rules.TopLevel.SelectMany(Describe),
        .. plan.Targets,
        .. rules.Assemblies.SelectMany(element => element.Rules).SelectMany(Describe),
        .. Surroundings(rules.All.Any() ? plan.Libraries : [], rules.TopLevel),
    ]);

    public string Content(string path) => Remember("content", path, () => Digest.OfFile(path));

    public string Shape(string path) => Remember("shape", path, () => AssemblyShape.Of(path));

    /// <summary>The names of the assemblies that one refers to.</summary>
    public string[] ReferencesOf(string path) => Remember("references", path, () =>
    {
        using var files = new AssemblyFiles([path], []);
        var references = files.Libraries.SelectMany(module => module.AssemblyReferences);
        return string.Join("/", references.Select(reference => reference.Name));
    }).Split('/');

    /// <summary>Whether there is anything to weave in a reference. Default rules ask that of every one.</summary>
    public bool IsTarget(string name, string path, RuleSet rules)
    {
        var elements = rules.Assemblies.Where(element => element.Matches(name));
        var origins = elements.SelectMany(element => element.Rules.Select(rule => rule.Origin).Append(element.Origin));
        var question = Digest.Of([.. WeaverFiles.Select(Digest.Stamp), .. origins.Select(Describe)]);
        return bool.Parse(Remember(question, path, () => $"{AssemblySelection.IsTarget(name, path, rules)}"));
    }

    // These rules copy code from other assemblies, or look at what their code uses.
    private static bool ReadsBodies(Rule rule) => rule is InjectRule or KeepRule or ExcludeRule or DeleteReturnsRule;

    private static string Describe(RuleOrigin origin) =>
        $"{origin.Text} {origin.IsOptional} {origin.NeededReference} {origin.Bridge}";

    // Otherwise the project's name stays out of the key, so that all projects with the rule share the weave.
    private static bool MayCallItsProject(Rule rule) =>
        rule is not (OverrideRule or StubNativesRule or PublicizeRule or UnsealRule or VirtualizeRule)
        && rule.Origin.Bridge?.Equals(rule.Origin.Project, StringComparison.OrdinalIgnoreCase) != false;

    private IEnumerable<string> Describe(Rule rule) =>
    [
        Describe(rule.Origin),
        MayCallItsProject(rule) ? $"{rule.Origin.Project}" : "",
        .. (rule as CheckRule)?.Bans.Select(ban => Describe(ban.Origin)) ?? [],
        .. rule.InputFiles.Select(Content),
    ];

    private IEnumerable<string> Surroundings(IEnumerable<string> libraries, IReadOnlyList<Rule> rules)
    {
        var readsBodies = rules.Any(ReadsBodies);
        return
        [
            .. WeaverFiles.Select(Content),
            .. libraries.Select(path => readsBodies || IsNeverEdited(path) ? Content(path) : Shape(path)),
        ];
    }

    private string Remember(string kind, string path, Func<string> compute)
    {
        var stamp = Digest.Of([kind, Digest.Stamp(path)]);
        return used[stamp] = known[stamp] = known.TryGetValue(stamp, out var digest) ? digest : compute();
    }
}
