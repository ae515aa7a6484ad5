namespace LayoutWeaver.Core.Records;

/// <summary>What a weave did to one assembly, as every host reports it.</summary>
/// <param name="Name">The assembly's simple name.</param>
/// <param name="Changes">Every change, for the detailed log and for a dry run.</param>
/// <param name="IsModified">False when there was nothing to do, as when it was already woven by these rules.</param>
internal abstract record WovenAssembly(string Name, IReadOnlyList<Change> Changes, bool IsModified)
{
    /// <summary>What the file lost on the way, such as its precompiled code.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>For a project's own assembly, the rules that its shims need for its references.</summary>
    public IReadOnlyList<DerivedRule> DerivedRules { get; init; } = [];

    /// <summary>One line: <c>Raylib-cs: 12 delegated, 570 stubbed</c>.</summary>
    public string Summary => $"{Name}: {string.Join("; ", Notes.Prepend(Change.Summarize(Changes)))}";
}
