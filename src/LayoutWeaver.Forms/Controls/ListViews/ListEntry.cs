using LayoutWeaver.Forms.Controls.ItemViews;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>An item that a list view stores. Its selection and focus are in <see cref="ListViewSelection"/>.</summary>
internal sealed class ListEntry
{
    /// <summary>I_GROUPIDNONE.</summary>
    public const int NoGroup = -2;

    /// <summary>I_IMAGENONE.</summary>
    public const int NoImage = -2;

    private const int MostTileColumns = 20;

    private readonly List<Cell> cells = [];

    public nint Key { get; private set; }

    public int Indent { get; private set; }

    public int GroupId { get; private set; } = NoGroup;

    public ListViewStates State { get; set; }

    /// <summary>The columns that its tile shows below the label.</summary>
    public int[] TileColumns { get; private set; } = [];

    /// <summary>Where the program has put its icon.</summary>
    public Point? Position { get; set; }

    public Cell this[int column] => column < cells.Count ? cells[column] : Blank(column);

    /// <summary>Takes what the mask names, but for the state.</summary>
    public unsafe void Take(in ListItemInfo info, ListViewFields given)
    {
        while (cells.Count <= info.Column)
        {
            cells.Add(Blank(cells.Count));
        }

        var (text, image) = cells[info.Column];
        if (given.HasFlag(LVIF_TEXT))
        {
            text = Notifications.ReadItemText(info.Text) is { } value ? new MeasuredText(value) : null;
        }

        cells[info.Column] = new Cell(text, given.HasFlag(LVIF_IMAGE) ? info.Image : image);
        given = info.Column == 0 ? given : 0;
        Key = given.HasFlag(LVIF_PARAM) ? info.Key : Key;
        Indent = given.HasFlag(LVIF_INDENT) ? info.Indent : Indent;
        GroupId = given.HasFlag(LVIF_GROUPID) ? info.GroupId : GroupId;
        if (given.HasFlag(LVIF_COLUMNS) && info is { TileColumnCount: >= 0 and <= MostTileColumns, TileColumns: not 0 })
        {
            var columns = new Span<int>((void*)info.TileColumns, info.TileColumnCount).ToArray();
            TileColumns = Array.FindAll(columns, column => column > 0);
        }
    }

    public void Rename(string label) => cells[0] = cells[0] with { Text = new MeasuredText(label) };

    public void InsertColumn(int column)
    {
        if (column < cells.Count)
        {
            cells.Insert(column, Blank(column));
        }
    }

    public void RemoveColumn(int column)
    {
        if (column < cells.Count)
        {
            cells.RemoveAt(column);
        }
    }

    private static Cell Blank(int column) => new(MeasuredText.Empty, column == 0 ? 0 : NoImage);

    /// <summary>What one column shows. Without a text, the program is asked for it.</summary>
    internal readonly record struct Cell(MeasuredText? Text, int Image);
}
