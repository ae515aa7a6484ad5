using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>The line that shows where a dragged item would land.</summary>
internal sealed class InsertionMark(Window window, ListViewLayout layout)
{
    private int index = -1;
    private ListViewMarkSides side;
    private ColorRef color;

    /// <summary>Whether one item follows another to the right, rather than below.</summary>
    private bool IsUpright => layout.Grid is { IsSideways: false, Across: > 1 };

    private Rectangle Bounds
    {
        get
        {
            if (layout.CellOf(index) is not { } cell)
            {
                return default;
            }

            var thickness = Display.Scale(2);
            var turned = IsUpright ? cell.Transposed() : cell;
            var top = side == LVIM_AFTER ? turned.Bottom - thickness : turned.Y;
            var line = turned with { Y = top, Height = thickness };
            return IsUpright ? line.Transposed() : line;
        }
    }

    public void Paint(ItemCanvas canvas, Look look) => canvas.Fill(Bounds, color.Or(look.TextColor));

    public nint? Answer(WindowMessage message)
    {
        switch ((ListViewMessage)message.Id)
        {
            case LVM_SETINSERTMARK:
                (index, side) = (message.Data<MarkInfo>().Index, message.Data<MarkInfo>().Side & LVIM_AFTER);
                window.Invalidate();
                return 1;
            case LVM_GETINSERTMARK:
                (message.Data<MarkInfo>().Index, message.Data<MarkInfo>().Side) = (index, side);
                return WindowMessage.Flag(index != -1);
            case LVM_GETINSERTMARKRECT:
                message.Data<Rect>() = Bounds;
                return WindowMessage.Flag(!Bounds.IsEmpty);
            case LVM_SETINSERTMARKCOLOR:
                (var previous, color) = (color, new ColorRef((uint)message.L));
                window.Invalidate();
                return (nint)previous.Value;
            case LVM_GETINSERTMARKCOLOR:
                return (nint)color.Value;
            case LVM_INSERTMARKHITTEST:
                return WindowMessage.Flag(FindNearest(Memory.At<Point>(message.W), ref message.Data<MarkInfo>()));
            default:
                return null;
        }
    }

    private bool FindNearest(Point point, ref MarkInfo mark)
    {
        var (nearest, way) = layout.ItemsIn(layout.Area)
            .Select(each => (Index: each, Way: point.Minus((layout.CellOf(each) ?? default).Centered(0, 0).Location)))
            .OrderBy(each => double.Hypot(each.Way.X, each.Way.Y))
            .FirstOrDefault((-1, default));
        (mark.Index, mark.Side) = (nearest, (IsUpright ? way.X : way.Y) > 0 ? LVIM_AFTER : 0);
        return nearest >= 0;
    }
}
