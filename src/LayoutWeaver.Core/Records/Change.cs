namespace LayoutWeaver.Core.Records;

/// <summary>One change to a module.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Subject">The type or method, as it is called in the input.</param>
/// <param name="Detail">Its new name, its delegate, or the like; may be empty.</param>
internal sealed record Change(ChangeKind Kind, string Subject, string Detail = "")
{
    public static string Summarize(IReadOnlyCollection<Change> changes) => changes.Count == 0
        ? "no changes"
        : string.Join(", ", changes.GroupBy(change => change.Kind).Select(kind => $"{kind.Count()} {Verb(kind.Key)}"));

    public override string ToString() => $"{Verb(Kind)} {Subject}{(Detail.Length == 0 ? "" : $": {Detail}")}";

    private static string Verb(ChangeKind kind) => kind.ToString().ToLowerInvariant();
}

/// <summary>The names are written to the record, so they never change.</summary>
internal enum ChangeKind
{
    Kept,
    Dropped,
    Injected,
    Delegated,
    Overridden,
    Stubbed,
    Deleted,
    Skipped,
    Deferred,
    Redirected,
    Publicized,
    Unsealed,
    Renamed,
    Refactored,
    Virtualized,

    /// <summary>A use of a member asks the listeners first.</summary>
    Offered,

    /// <summary>The lambda of a <c>Shim.For</c> reports its member.</summary>
    Captured,

    /// <summary>The assembly is woven for a shim of this member. <c>Shim.For</c> looks for this at run time.</summary>
    Shimmed,

    /// <summary>A bridge got a method with the exact signature that a woven assembly calls.</summary>
    Adapted,

    /// <summary>An <c>[Original]</c> method got its body.</summary>
    Linked,

    /// <summary>An <c>[Original]</c> method throws until a build weaves the method it stands for.</summary>
    Pending,
}
