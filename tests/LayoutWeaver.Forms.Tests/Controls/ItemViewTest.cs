using System.ComponentModel;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Tests.Controls;

/// <summary>Builds the lists and trees that their tests look at.</summary>
public abstract class ItemViewTest : FormTest
{
    protected static ListView ListOf(int count, View view = View.Details)
    {
        var list = new ListView { View = view, Size = new Size(300, 200) };
        list.Columns.AddRange(new() { Text = "Name", Width = 100 }, new() { Text = "Size", Width = 80 });
        list.Items.AddRange([.. Enumerable.Range(0, count).Select(row => new ListViewItem([$"item{row}", $"{row}"]))]);
        return list;
    }

    /// <summary>A tree of <c>a (a1, a2 (deep)), b, c</c>, in rows of 20 pixels.</summary>
    protected static TreeView SmallTree()
    {
        var tree = new TreeView { Size = new Size(200, 200), ItemHeight = 20 };
        tree.Nodes.AddRange(new("a", [new("a1"), new("a2", [new("deep")])]), new("b"), new("c"));
        return tree;
    }

    protected static Point Middle(Rectangle bounds) => bounds.Location + (bounds.Size / 2);

    /// <summary>From the client coordinates of a control with a sunken edge to those of its picture.</summary>
    protected static Rectangle InPicture(Rectangle bounds) => bounds with { X = bounds.X + 2, Y = bounds.Y + 2 };

    protected static nint Send<TMessage>(nint window, TMessage message, nint w = 0, nint l = 0)
        where TMessage : unmanaged, Enum => Window.Find(window)!.Send(message, w, l);

    /// <summary>Five million rows. They go before the list does, or Windows Forms would count through them.</summary>
    protected ListView VirtualList(View view, Func<int, ListViewItem> rowAt)
    {
        var list = ListOf(0, view);
        list.RetrieveVirtualItem += (_, row) => row.Item = rowAt(row.ItemIndex);
        (list.VirtualMode, list.VirtualListSize) = (true, 5_000_000);
        Own(new Component()).Disposed += (_, _) => list.VirtualListSize = 0;
        return Shown(list);
    }

    /// <summary>A red square and a blue one.</summary>
    protected ImageList Squares(int side)
    {
        var images = Own(new ImageList { ImageSize = new Size(side, side) });
        foreach (var color in new[] { Color.Red, Color.Blue })
        {
            var square = Own(new Bitmap(side, side));
            using var graphics = Graphics.FromImage(square);
            graphics.Clear(color);
            images.Images.Add(square);
        }

        return images;
    }
}
