using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>The size of an item in each of the five views, and where its pieces lie inside it.</summary>
internal sealed class ListViewMetrics(Window window, Look look, ListViewSettings settings, ListViewItems items)
{
    /// <summary>How the label of a large icon is drawn.</summary>
    public const DrawTextFormat Wrapped = DT_CENTER | DT_WORDBREAK | DT_EDITCONTROL | DT_END_ELLIPSIS | DT_NOPREFIX;

    private const int WrappedLines = 2;

    /// <summary>The room on each side of a label.</summary>
    public static int Padding => Display.Scale(2);

    /// <summary>The room on each side of the text of every column but the first.</summary>
    public static int ColumnPadding => Display.Scale(6);

    /// <summary>The room before the first piece of an item.</summary>
    private static int Margin => Display.Scale(4);

    /// <summary>What a large icon's cell has besides the icon, in each direction.</summary>
    private static int IconSurround => Metrics.Current.IconSpacing - Metrics.Current.Icon;

    private static int TileTextWidth => Display.Scale(184);

    /// <summary>The width for the labels of a virtual list, which cannot be measured.</summary>
    private static int UnknownLabelWidth => Display.Scale(96);

    public Size TileSize => Chosen(settings.TileSize, new Size(
        Margin + State.Width + LargeIcon.Width + TileTextWidth,
        Math.Max(LargeIcon.Height, (settings.TileLines + 1) * Font.Height) + Margin));

    public Size IconSpacing => Chosen(settings.IconSpacing, new Size(
        LargeIcon.Width + IconSurround + State.Width,
        LargeIcon.Height + Math.Max(IconSurround, (WrappedLines * Font.Height) + (2 * Margin))));

    public int RowHeight { get; private set; } = 1;

    private GdiFont Font => look.Font;

    private Size Icon => settings.Images?.Size ?? default;

    private Size LargeIcon => look.Images((int)LVSIL_NORMAL)?.Size ?? default;

    private Size State => look.StateImageSize(settings.HasCheckBoxes);

    /// <summary>What an item takes besides its label.</summary>
    private int Lead => Margin + State.Width + Icon.Width;

    public void MeasureRow()
    {
        var height = Math.Max(Font.Height + Margin, Math.Max(Icon.Height, State.Height) + Metrics.Border);
        var row = new ItemToMeasure(ListViewSettings.OwnerDrawKind, (int)window.Id, 0, 0, height, 0);
        if (settings.HasOwnRows)
        {
            window.Parent?.Send(WM_MEASUREITEM, window.Id, ref row);
        }

        RowHeight = Math.Max(1, row.Height);
    }

    /// <summary>The size of each cell, given the width of a row of details.</summary>
    public Size CellSize(int rowWidth) => settings.View switch
    {
        View.Details => new Size(rowWidth, RowHeight),
        View.LargeIcon => IconSpacing,
        View.Tile => TileSize,
        _ => new Size(settings.ListColumnWidth ?? (Lead + WidestLabel()), RowHeight),
    };

    /// <summary>The width of a column that shows an item's text whole.</summary>
    public int WidthNeededBy(ItemFace face, int column) => face.Text.WidthIn(Font) + (column == 0
        ? Lead + IndentOf(face) + (2 * Padding)
        : ImageWidthOf(face) + (2 * ColumnPadding));

    /// <summary>The pieces of an item in its cell, which in details is its first column.</summary>
    public ItemParts PartsOf(ItemFace face, Rectangle cell, GdiFont? ownFont = null)
    {
        var font = ownFont ?? Font;
        if (settings.View == View.LargeIcon)
        {
            return PartsOfLargeIcon(face, cell, font);
        }

        var state = Next(cell with { Width = settings.IsDetails ? Margin + IndentOf(face) : 0 }, State.Width, cell);
        var icon = Next(state, Icon.Width, cell);
        var label = Next(icon, cell.Width, cell);
        var text = label with { Width = Math.Min(label.Width, face.Text.WidthIn(font) + (2 * Padding)) };
        return settings.View switch
        {
            View.Tile => new ItemParts(cell, state, icon, label, label),
            View.Details => new ItemParts(cell, state, icon, label, text),
            _ => new ItemParts(cell with { Width = text.Right - cell.X }, state, icon, text, text),
        };
    }

    /// <summary>The pieces of a column after the first.</summary>
    public ItemParts PartsOfColumn(ItemFace face, Rectangle cell)
    {
        var icon = cell with { Width = Math.Min(cell.Width, ImageWidthOf(face)) };
        var label = Next(icon, cell.Width, cell);
        return new ItemParts(cell, cell with { Width = 0 }, icon, label, label);
    }

    /// <summary>The columns that a tile has room for, each with its line in the middle of the label.</summary>
    public IEnumerable<(int Column, Rectangle Line)> LinesOfTile(int index, Rectangle label)
    {
        var room = Math.Max(1, label.Height / Font.Height);
        var columns = (items[index]?.TileColumns ?? []).Take(settings.TileLines)
            .Where(column => items.FaceOf(index, column).Text.Value.Length > 0)
            .Prepend(0).Take(room).ToList();
        var top = label.Centered(label.Width, columns.Count * Font.Height).Y;
        return columns.Select(
            (column, line) => (column, label with { Y = top + (line * Font.Height), Height = Font.Height }));
    }

    private static Size Chosen(Size given, Size usual) =>
        new(given.Width > 0 ? given.Width : usual.Width, given.Height > 0 ? given.Height : usual.Height);

    /// <summary>The piece that follows another, cut off at the end of its cell.</summary>
    private static Rectangle Next(Rectangle previous, int width, Rectangle cell)
    {
        var left = Math.Min(previous.Right, cell.Right);
        return cell with { X = left, Width = Math.Min(width, cell.Right - left) };
    }

    private int IndentOf(ItemFace face) => Math.Max(0, face.Indent) * Icon.Width;

    private int ImageWidthOf(ItemFace face) => settings.Has(LVS_EX_SUBITEMIMAGES) && face.Image >= 0 ? Icon.Width : 0;

    private int WidestLabel() => (2 * Padding) + (items.IsVirtual
        ? UnknownLabelWidth
        : items.Stored.Select(entry => entry[0].Text?.WidthIn(Font) ?? UnknownLabelWidth).DefaultIfEmpty().Max());

    private ItemParts PartsOfLargeIcon(ItemFace face, Rectangle cell, GdiFont font)
    {
        var icon = cell.Centered(Icon.Width, Icon.Height) with { Y = cell.Y + Padding };
        var state = new Rectangle(
            icon.X - (Icon.IsEmpty ? State.Width / 2 : State.Width), Math.Max(icon.Y, icon.Bottom - State.Height),
            State.Width, State.Height);
        var (room, width) = (cell.Width - (2 * Padding), face.Text.WidthIn(font));
        var size = width <= room || window.HasStyle(LVS_NOLABELWRAP)
            ? new Size(Math.Min(width, room), font.Height)
            : new Size(room, Math.Min(font.Measure(face.Text.Value, room, Wrapped).Height, WrappedLines * font.Height));
        var label = cell.Centered(size.Width + (2 * Padding), size.Height + Padding);
        label.Y = state.Bottom + Padding;
        return new ItemParts(cell with { Height = label.Bottom - cell.Y }, state, icon, label, label);
    }
}
