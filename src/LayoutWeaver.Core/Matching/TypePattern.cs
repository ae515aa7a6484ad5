using LayoutWeaver.Core.Metadata;
using LayoutWeaver.Signatures;

namespace LayoutWeaver.Core.Matching;

/// <summary>
/// The <c>Type</c> attribute of a rule: a full name in any of its spellings, a glob over full names, or a COM type's
/// GUID.
/// </summary>
internal sealed record TypePattern
{
    private const string ComPrefix = "com:";

    private readonly Glob glob;

    public TypePattern(string text)
    {
        Text = text;
        ComId = text.StartsWith(ComPrefix, StringComparison.OrdinalIgnoreCase)
            && Guid.TryParse(text.Substring(ComPrefix.Length), out var id) ? id : null;
        glob = Glob.ForTypes(TypeNamePattern.Normalize(TypeKeywords.Expand(text)));
    }

    public string Text { get; }

    /// <summary>Each library that imports a COM type names it as it likes, but the GUID is the same.</summary>
    public Guid? ComId { get; }

    /// <summary>The types that it leaves out, with the types nested in them.</summary>
    public IReadOnlyList<TypePattern> Except { get; init; } = [];

    public bool IsExact => glob.IsExact;

    /// <summary>A name beats a glob.</summary>
    public int Specificity => IsExact ? 1 : 0;

    /// <summary>The pattern with dots between nested types, and arities after backticks.</summary>
    public string Normalized => glob.Text;

    public bool Matches(TypeReference type) =>
        (ComId is null ? Matches(type.DottedName()) : ComIdOf(type) == ComId) && !LeavesOut(type);

    public bool LeavesOut(TypeReference type) =>
        Except.Count > 0 && type.SelfAndEnclosing().Any(level => Except.Any(each => each.Matches(level)));

    /// <summary>Tests the name alone, without <see cref="Except"/>.</summary>
    public bool Matches(string dottedName) => IsExact
        ? TypeNamePattern.Matches(glob.Text, dottedName, dottedName.Length)
        : glob.Matches(dottedName) || (dottedName.Contains('`') && glob.Matches(TypeNames.WithoutArity(dottedName)));

    public override string ToString() => Text;

    private static Guid? ComIdOf(TypeReference type) =>
        type is TypeDefinition { IsImport: true } imported
        && imported.CustomAttributes.FirstOrDefault(each => each.AttributeType.Name == "GuidAttribute") is { } mark
        && Guid.TryParse(mark.ConstructorArguments.FirstOrDefault().Value as string, out var id) ? id : null;
}
