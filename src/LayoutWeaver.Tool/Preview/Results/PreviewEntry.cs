namespace LayoutWeaver.Tool.Preview.Results;

internal enum Outcome
{
    Rendered,
    Failed,
    Skipped,

    /// <summary>Only the baseline has it.</summary>
    Absent,
}

/// <summary>What became of one control in one variant.</summary>
/// <param name="Control">Its full name.</param>
/// <param name="Namespace">The start of that name, by which the gallery groups it.</param>
/// <param name="Variant">The platform and culture, when there are several.</param>
internal sealed record PreviewEntry(string Control, string Namespace, string? Variant)
{
    public Outcome Outcome { get; init; }

    public Picture? Picture { get; init; }

    public DrawnBy By { get; init; }

    /// <summary>What went wrong, or why it was skipped.</summary>
    public IReadOnlyList<string> Problems { get; init; } = [];

    /// <summary>How it differs from the baseline, if it does.</summary>
    public Change? Change { get; init; }

    public bool IsDesigned => Picture is not null && By == DrawnBy.Designer;

    public static string Summarize(IReadOnlyList<PreviewEntry> entries, bool hasBaseline)
    {
        var (outcomes, changes) = (entries.ToLookup(each => each.Outcome), entries.ToLookup(each => each.Change?.Kind));
        var (pictures, designed) =
            (entries.Count(each => each.Picture is not null), entries.Count(each => each.IsDesigned));
        return $"{outcomes[Outcome.Rendered].Count()} rendered, {outcomes[Outcome.Failed].Count()} failed, "
            + $"{outcomes[Outcome.Skipped].Count()} skipped"
            + (designed == 0 ? "" : $"; {designed} of {pictures} drawn as in a designer")
            + (hasBaseline
                ? $"; {changes[ChangeKind.Changed].Count()} changed, {changes[ChangeKind.New].Count()} new, "
                    + $"{changes[ChangeKind.Gone].Count()} gone"
                : "");
    }
}

/// <summary>A picture that has been written.</summary>
/// <param name="Path">The PNG file.</param>
/// <param name="Stem">Its path within the output folder, with forward slashes and no extension.</param>
/// <param name="Width">Its width in pixels.</param>
/// <param name="Height">Its height in pixels.</param>
/// <param name="Hash">Changes with the picture, so that a browser does not show the one it has cached.</param>
internal sealed record Picture(string Path, string Stem, int Width, int Height, string Hash);

internal enum ChangeKind
{
    Changed,
    New,
    Gone,
}

/// <summary>How a picture differs from the baseline.</summary>
/// <param name="Kind">Whether both have it.</param>
/// <param name="Description">A predicate: "is new: …".</param>
/// <param name="Before">A copy of the baseline's picture.</param>
/// <param name="Difference">The pixels that differ.</param>
internal sealed record Change(ChangeKind Kind, string Description, Picture? Before = null, Picture? Difference = null);
