using LayoutWeaver.Core.Rules;

namespace LayoutWeaver.Core.Files;

/// <summary>The files to weave together, and the folder that gets the results.</summary>
internal sealed record FileWeaveRequest(IReadOnlyList<WeaveInput> Inputs, string OutputFolder)
{
    /// <summary>The references outside the framework, as implementation assemblies. The inputs come first.</summary>
    public IReadOnlyList<string> Libraries { get; init; } = [];

    /// <summary>The framework's assemblies.</summary>
    public IReadOnlyList<string> Framework { get; init; } = [];

    /// <summary>All the rules that were read.</summary>
    public RuleSet Rules { get; init; } = RuleSet.Empty;

    /// <summary>The path of the input that is a project's own assembly. It alone may be woven in place.</summary>
    public string? Project { get; init; }

    /// <summary>The assembly names of the projects that the project references.</summary>
    public IReadOnlyList<string> ProjectReferences { get; init; } = [];

    /// <summary>Strong-name key files. An assembly is signed again by the one that matches its public key.</summary>
    public IReadOnlyList<string> KeyFiles { get; init; } = [];

    /// <summary>Weaves in memory, and writes nothing.</summary>
    public bool IsDryRun { get; init; }
}

/// <summary>An assembly file and its rules.</summary>
internal sealed record WeaveInput(string Path, IReadOnlyList<Rule> Rules);
