namespace LayoutWeaver.Core.Diagnostics;

/// <summary>Finds what the user probably meant.</summary>
internal static class Suggestions
{
    private const int MostOffered = 3;
    private const int LongestCompared = 200;

    /// <summary>
    /// A sentence with a leading space that offers the nearest candidates; empty when there are none.
    /// </summary>
    public static string DidYouMean(string written, IEnumerable<string> candidates)
    {
        var ranked = candidates
            .Distinct()
            .Select(name => (Name: name, Distance: Closeness(written, name)))
            .OrderBy(candidate => candidate.Distance)
            .ThenBy(candidate => candidate.Name, StringComparer.Ordinal)
            .Take(MostOffered)
            .ToList();

        // One near miss says more than a list that pads it with far ones.
        var offered = ranked.Where(candidate => candidate.Distance <= ranked[0].Distance + 2);
        return ranked.Count == 0
            ? ""
            : $" Did you mean {string.Join(" or ", offered.Select(each => $"'{each.Name}'"))}?";
    }

    /// <summary>The same, for a name that may simply not be written yet: only likely typos are offered.</summary>
    public static string DidYouMisspell(string written, IEnumerable<string> candidates) => DidYouMean(
        written,
        candidates.Where(name =>
            Distance(LastSegment(written), LastSegment(name)) <= Math.Max(2, LastSegment(written).Length / 4)));

    // The last segment counts twice, so the right name in another namespace comes before its neighbours.
    private static int Closeness(string written, string name) =>
        Math.Min(Distance(written, name), 4) + (2 * Distance(LastSegment(written), LastSegment(name)));

    private static string LastSegment(string name)
    {
        var head = name.Split('(')[0];
        return head.Substring(head.LastIndexOfAny(['.', '+', '#']) + 1);
    }

    private static int Distance(string left, string right)
    {
        var width = Math.Min(right.Length, LongestCompared);
        var row = Enumerable.Range(0, width + 1).ToArray();
        foreach (var character in left.Take(LongestCompared).Select(char.ToUpperInvariant))
        {
            var diagonal = row[0]++;
            for (var column = 1; column <= width; column++)
            {
                var substitution = diagonal + (character == char.ToUpperInvariant(right[column - 1]) ? 0 : 1);
                diagonal = row[column];
                row[column] = Math.Min(substitution, Math.Min(row[column], row[column - 1]) + 1);
            }
        }

        return row[width];
    }
}
