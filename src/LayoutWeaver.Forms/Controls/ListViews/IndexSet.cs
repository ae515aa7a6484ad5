namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>A set of indexes, kept as runs so that selecting millions of items costs no more than one.</summary>
internal sealed class IndexSet
{
    /// <summary>The start and end of each run, ascending. A member has an odd number of them up to it.</summary>
    private readonly List<int> edges = [];

    public int Count => Enumerable.Range(0, edges.Count / 2).Sum(run => edges[(2 * run) + 1] - edges[2 * run]);

    public IEnumerable<int> All
    {
        get
        {
            for (var index = After(-1); index >= 0; index = After(index))
            {
                yield return index;
            }
        }
    }

    public bool Contains(int index) => int.IsOddInteger(EdgesUpTo(index));

    /// <summary>The least member that is greater than an index, or -1.</summary>
    public int After(int index) =>
        Contains(index + 1) ? index + 1 : EdgesUpTo(index + 1) is var next && next < edges.Count ? edges[next] : -1;

    /// <summary>Adds or removes a run of indexes, whose end is not one of them.</summary>
    public void Set(int start, int end, bool isMember)
    {
        if (start >= end)
        {
            return;
        }

        var (first, last) = (EdgesUpTo(start - 1), EdgesUpTo(end));
        edges.RemoveRange(first, last - first);
        if (int.IsOddInteger(last) != isMember)
        {
            edges.Insert(first, end);
        }

        if (int.IsOddInteger(first) != isMember)
        {
            edges.Insert(first, start);
        }
    }

    /// <summary>Makes room for a new index, which is not a member.</summary>
    public void Insert(int index)
    {
        Shift(index, 1);
        Set(index, index + 1, isMember: false);
    }

    /// <summary>Drops an index, and moves those after it down.</summary>
    public void Remove(int index)
    {
        Set(index, index + 1, Contains(index + 1));
        Shift(index, -1);
    }

    private void Shift(int after, int distance)
    {
        for (var edge = EdgesUpTo(after); edge < edges.Count; edge++)
        {
            edges[edge] += distance;
        }
    }

    private int EdgesUpTo(int index) => edges.BinarySearch(index) is var found && found >= 0 ? found + 1 : ~found;
}
