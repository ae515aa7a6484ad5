using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Core.Matching;

/// <summary>
/// The <c>Type</c> attribute of a rule: a full name in any of its spellings, or a glob over full names.
/// </summary>
internal sealed record TypePattern
{
    private readonly Glob glob;

    public TypePattern(string text)
    {
        Text = text;
        glob = Glob.ForTypes(TypeNamePattern.Normalize(TypeKeywords.Expand(text)));
    }

    public string Text { get; }

    /// <summary>The types that it leaves out, with the types nested in them.</summary>
    public IReadOnlyList<TypePattern> Except { get; init; } = [];

    public bool IsExact => glob.IsExact;

    /// <summary>A name beats a glob.</summary>
    public int Specificity => IsExact ? 1 : 0;

    /// <summary>The pattern with dots between nested types, and arities after backticks.</summary>
    public string Normalized => glob.Text;

    public bool Matches(TypeReference type) => Matches(type.DottedName()) && !LeavesOut(type);

    public bool LeavesOut(TypeReference type) =>
        Except.Count > 0 && type.SelfAndEnclosing().Any(level => Except.Any(each => each.Matches(level)));

    /// <summary>Tests the name alone, without <see cref="Except"/>.</summary>
    public bool Matches(string dottedName) => IsExact
        ? TypeNamePattern.Matches(glob.Text, dottedName, dottedName.Length)
        : glob.Matches(dottedName) || (dottedName.Contains('`') && glob.Matches(TypeNames.WithoutArity(dottedName)));

    public override string ToString() => Text;
}
