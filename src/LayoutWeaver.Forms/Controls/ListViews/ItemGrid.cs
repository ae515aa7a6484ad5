using LayoutWeaver.Forms.Controls.ItemViews;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>
/// Items in cells of one size, line after line, in sections that may have a heading and a footer. The lines are rows
/// or, in a list that scrolls sideways, columns. A place is computed, so a section of millions costs no more than one.
/// </summary>
/// <param name="cell">The size of each cell.</param>
/// <param name="across">How many cells make a line.</param>
/// <param name="isSideways">Whether the lines are columns.</param>
internal sealed class ItemGrid(Size cell, int across, bool isSideways)
{
    private readonly List<Section> sections = [];
    private readonly Dictionary<int, (Section Section, int Rank)> places = [];

    public Size Cell => cell;

    public int Across => across;

    public bool IsSideways => isSideways;

    public IReadOnlyList<Section> Sections => sections;

    /// <summary>The distance from one line to the next.</summary>
    public int Pitch => isSideways ? cell.Width : cell.Height;

    public long Length => sections.Count > 0 ? sections[^1].End : 0;

    public int LineCount => sections.Count > 0 ? sections[^1].FirstLine + sections[^1].Lines : 0;

    /// <summary>Adds all the items of a list that shows no groups.</summary>
    public void Add(int count) => Add(null, null, count, 0, 0);

    public void Add(ListGroup group, int[] members, Look look)
    {
        var (heading, footer) = (GroupHeading.HeightOf(group, look), GroupHeading.FooterHeightOf(group, look));
        var section = Add(group, members, group.IsCollapsed ? 0 : members.Length, heading, footer);
        for (var rank = 0; rank < section.Count; rank++)
        {
            places[members[rank]] = (section, rank);
        }
    }

    /// <summary>Where an item stands, or null if it does not show.</summary>
    public Place? PlaceOf(int index)
    {
        var (section, rank) = sections is [{ Members: null } whole] ? (whole, index) : places.GetValueOrDefault(index);
        return section is null || rank < 0 || rank >= section.Count
            ? null
            : new Place(
                section, section.FirstLine + (rank / across), rank % across,
                section.ItemsStart + ((long)(rank / across) * Pitch));
    }

    /// <summary>The item at a place, or the last of a line that is too short. -1 if there is no such line.</summary>
    public int ItemAt(int line, int slot) =>
        sections.Find(section => line >= section.FirstLine && line < section.FirstLine + section.Lines) is { } found
            ? found[Math.Min(found.Count - 1, ((line - found.FirstLine) * across) + Math.Clamp(slot, 0, across - 1))]
            : -1;

    /// <summary>The items of the lines that touch a stretch, in the order in which they show.</summary>
    public IEnumerable<int> ItemsBetween(long start, long end) => sections
        .Where(section => section.ItemsStart < end && section.ItemsEnd > start)
        .SelectMany(section =>
        {
            var first = (int)Math.Max(0, (start - section.ItemsStart) / Pitch * across);
            var last = (int)Math.Min(section.Count, (((end - 1 - section.ItemsStart) / Pitch) + 1) * across);
            return Enumerable.Range(first, Math.Max(0, last - first)).Select(rank => section[rank]);
        });

    private Section Add(ListGroup? group, int[]? members, int count, int heading, int footer)
    {
        var lines = (count + across - 1) / across;
        var itemsEnd = Length + heading + ((long)lines * Pitch);
        sections.Add(
            new(group, members, count, LineCount, lines, Length, Length + heading, itemsEnd, itemsEnd + footer));
        return sections[^1];
    }

    /// <summary>A group, or the whole of a list with none. Its distances are from the start of the content.</summary>
    internal sealed record Section(
        ListGroup? Group, int[]? Members, int Count, int FirstLine, int Lines, long Start, long ItemsStart,
        long ItemsEnd, long End)
    {
        public int this[int rank] => Members?[rank] ?? rank;
    }

    /// <summary>An item's line, its slot in that, and how far the line lies from the start of the content.</summary>
    internal readonly record struct Place(Section Section, int Line, int Slot, long Distance);
}
