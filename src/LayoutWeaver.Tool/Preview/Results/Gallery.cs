using System.Net;

namespace LayoutWeaver.Tool.Preview.Results;

/// <summary>
/// Writes <c>index.html</c>: a card for each control, with its variants side by side. Changes come first, and the rest
/// by namespace. Nothing of the user's goes into its script, and only the filter and the reloading need that.
/// </summary>
internal sealed class Gallery(string title, IReadOnlyList<PreviewEntry> entries, bool hasBaseline)
{
    /// <summary>How many pictures have been tried, while there are more to come.</summary>
    public (int Done, int Total)? Progress { get; init; }

    /// <summary>Whether the page reloads itself, to follow the tool.</summary>
    public bool Reloads { get; init; }

    public string Write()
    {
        var cards = entries.GroupBy(entry => entry.Control)
            .OrderBy(card => card.All(entry => entry.Outcome == Outcome.Skipped))
            .ThenBy(card => card.Key, StringComparer.Ordinal)
            .ToLookup(card => card.Any(entry => entry.Change is not null));
        List<(string Name, List<IGrouping<string, PreviewEntry>> Cards)> groups =
        [
            ("Changes", [.. cards[true]]),
            .. cards[false].GroupBy(card => card.First().Namespace).OrderBy(each => each.Key, StringComparer.Ordinal)
                .Select(each => (each.Key.Length == 0 ? "No namespace" : each.Key, each.ToList())),
        ];
        var progress = Progress is var (done, total)
            ? $"""<p><progress value="{done}" max="{total}"></progress> Rendering: {done} of {total}</p>"""
            : "";
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            {(Reloads ? """<noscript><meta http-equiv="refresh" content="2"></noscript>""" : "")}
            <title>{Text(title)}</title>
            <style>
            {Asset("Gallery.css")}</style>
            </head>
            <body{(Reloads ? " data-reloads" : "")}>
            <header>
            <div><h1>{Text(title)}</h1><p>{PreviewEntry.Summarize(entries, hasBaseline)}</p>{progress}</div>
            <form hidden>
            <input name="text" type="search" placeholder="Filter by name or message" aria-label="Filter">
            <select name="kind" aria-label="Show">{KindOptions()}</select>
            <label><input name="full" type="checkbox"> Full size</label>
            <output></output>
            </form>
            </header>
            <main>
            {string.Join('\n', groups.Where(each => each.Cards.Count > 0).Select(each => Group(each.Name, each.Cards)))}
            </main>
            <script>
            {Asset("Gallery.js")}</script>
            </body>
            </html>

            """;
    }

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(Gallery).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    /// <summary>What the filter can pick an entry by.</summary>
    private static IEnumerable<string> Kinds(PreviewEntry entry) => new (string Name, bool Holds)[]
    {
        ("changed", entry.Change is not null),
        ("rendered", entry.Outcome == Outcome.Rendered),
        ("designed", entry.IsDesigned),
        ("failed", entry.Outcome == Outcome.Failed),
        ("skipped", entry.Outcome == Outcome.Skipped),
    }.Where(kind => kind.Holds).Select(kind => kind.Name);

    private static string Group(string name, List<IGrouping<string, PreviewEntry>> cards) =>
        $"""<details open><summary>{Text(name)} <span>{cards.Count}</span></summary><div>"""
        + $"\n{string.Join('\n', cards.Select(Card))}\n</div></details>";

    private static string Card(IGrouping<string, PreviewEntry> card) =>
        $"""<section class="{string.Join(' ', card.SelectMany(Kinds).Distinct())}"><h2>{Text(card.Key)}</h2>"""
        + $"<div>{string.Concat(card.Select(Article))}</div></section>";

    private static string Article(PreviewEntry entry)
    {
        string?[] caption =
        [
            entry.Change?.Before is null ? null : "After",
            entry.Variant is null ? null : Text(entry.Variant),
            entry.Picture is null ? null : Way(entry.By),
            entry.Picture is null ? null : $"""<a href="{Url(entry.Picture)}.json">control tree</a>""",
        ];
        var figures = Figure(entry.Change?.Before, entry.Control, "Before")
            + Figure(entry.Picture, entry.Control, caption)
            + Figure(entry.Change?.Difference, entry.Control, "Difference");
        var notes = entry.Problems.Select(each => Note(entry.Outcome == Outcome.Failed ? "error" : "note", each))
            .Prepend(entry.Change is null ? "" : Note("change", $"It {entry.Change.Description}"))
            .Prepend(entry is { Picture: null, Variant: { } variant } ? Note("note", variant) : "");
        return $"<article><div>{figures}</div>{string.Concat(notes)}</article>";
    }

    private static string Figure(Picture? picture, string control, params string?[] caption) => picture is null
        ? ""
        : $"""<figure><a href="{Url(picture)}.png"><img src="{Url(picture)}.png?{picture.Hash}" """
            + $"""width="{picture.Width}" height="{picture.Height}" alt="{Text(control)}"></a><figcaption>"""
            + $"{string.Join(" · ", caption.OfType<string>().Append($"{picture.Width} × {picture.Height}"))}"
            + "</figcaption></figure>";

    private static string Way(DrawnBy way) => way switch
    {
        DrawnBy.Designer => "<b>as in a designer</b>",
        DrawnBy.EmptyArguments => "<b>with empty arguments</b>",
        DrawnBy.PreviewMethod => "by a preview method",
        _ => "by its constructor",
    };

    private static string Note(string kind, string text) => $"""<p class="{kind}">{Text(text)}</p>""";

    private static string Url(Picture picture) =>
        string.Join('/', picture.Stem.Split('/').Select(Uri.EscapeDataString));

    private static string Text(string text) => WebUtility.HtmlEncode(text);

    private string KindOptions() => """<option value="">all</option>""" + string.Concat(
        entries.SelectMany(Kinds).CountBy(kind => kind).OrderBy(kind => kind.Key, StringComparer.Ordinal)
            .Select(kind => $"""<option value="{kind.Key}">{kind.Key} ({kind.Value})</option>"""));
}
