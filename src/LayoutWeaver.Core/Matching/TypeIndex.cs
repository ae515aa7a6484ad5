using LayoutWeaver.Core.Metadata;

namespace LayoutWeaver.Core.Matching;

/// <summary>
/// Finds types by pattern. An exact name costs one look-up, so many rules on a large assembly stay cheap.
/// </summary>
internal sealed class TypeIndex<T>
    where T : TypeReference
{
    private readonly List<(string Name, T Type)> entries;
    private readonly ILookup<string, (string Name, T Type)> byPlainName;

    public TypeIndex(IEnumerable<T> types)
    {
        entries = [.. types.Select(type => (type.DottedName(), type))];
        byPlainName = entries.ToLookup(entry => TypeNames.WithoutArity(entry.Name));
    }

    public IEnumerable<T> All => entries.Select(entry => entry.Type);

    /// <summary>A glob passes over the types that the compiler made; an exact name finds them.</summary>
    public IReadOnlyList<T> Find(TypePattern pattern) => [.. Named(pattern).Where(type => !pattern.LeavesOut(type))];

    private IReadOnlyList<T> Named(TypePattern pattern)
    {
        if (pattern.ComId is not null)
        {
            return [.. All.Where(pattern.Matches)];
        }

        if (!pattern.IsExact)
        {
            return
            [
                .. entries.Where(each => pattern.Matches(each.Name) && !each.Type.IsCompilerMade())
                    .Select(each => each.Type),
            ];
        }

        // Plain Cache means Cache<T> only when there is no type called just Cache.
        var named =
            byPlainName[TypeNames.WithoutArity(pattern.Normalized)].Where(each => pattern.Matches(each.Name)).ToList();
        var literal = named.Where(each => each.Name == pattern.Normalized).ToList();
        return [.. (literal.Count > 0 ? literal : named).Select(each => each.Type)];
    }
}
