using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.ImageLists;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>The view, styles, colours and sizes that a list view has been given.</summary>
internal sealed class ListViewSettings(Window window, Viewport viewport, Look look, ListViewItems items)
{
    /// <summary>ODT_LISTVIEW.</summary>
    public const int OwnerDrawKind = 102;

    private ListViewExtendedStyles extended;
    private bool isTiled;

    /// <summary>Four views are styles of the window, with the same numbers, which the program may also set.</summary>
    public View View => (View)((int)window.Style & (int)LVS_TYPEMASK) is var view && view == View.LargeIcon && isTiled
        ? View.Tile
        : view;

    public bool IsDetails => View == View.Details;

    public bool HasCheckBoxes => Has(LVS_EX_CHECKBOXES);

    public bool SelectsFullRow => IsDetails && Has(LVS_EX_FULLROWSELECT);

    /// <summary>Whether the parent measures and draws the rows, by WM_MEASUREITEM and WM_DRAWITEM.</summary>
    public bool HasOwnRows => IsDetails && window.HasStyle(LVS_OWNERDRAWFIXED);

    /// <summary>The images that the present view shows.</summary>
    public GdiImageList? Images =>
        look.Images((int)(View is View.LargeIcon or View.Tile ? LVSIL_NORMAL : LVSIL_SMALL));

    /// <summary>How many state images a click goes through.</summary>
    public int StateImageCount => look.StateImages?.Count ?? ItemStates.Checked;

    public ColorRef TextBack { get; private set; } = CLR_NONE.AsColor();

    /// <summary>The width of an item in the views of small icons, if the program has chosen one.</summary>
    public int? ListColumnWidth { get; set; }

    /// <summary>The distance between large icons. A side of zero or less is left to the control.</summary>
    public Size IconSpacing { get; private set; }

    /// <summary>A side of zero is left to the control.</summary>
    public Size TileSize { get; private set; }

    /// <summary>How many lines a tile has room for below its label.</summary>
    public int TileLines { get; private set; } = 1;

    /// <summary>The column that is shaded, because the items are sorted by it.</summary>
    public int SelectedColumn { get; private set; } = -1;

    /// <summary>The item under the pointer, in a list that tracks it.</summary>
    public int Hot { get; set; } = -1;

    public bool Has(ListViewExtendedStyles style) => (extended & style) != 0;

    public nint? Answer(WindowMessage message)
    {
        var color = new ColorRef((uint)message.L);
        return (ListViewMessage)message.Id switch
        {
            LVM_GETVIEW => (nint)View,
            LVM_SETVIEW => Enum.IsDefined((View)message.Index) ? Set(() => SetView((View)message.Index)) : -1,
            LVM_GETEXTENDEDLISTVIEWSTYLE => (nint)extended,
            LVM_SETEXTENDEDLISTVIEWSTYLE => viewport.Replace(
                (nint)extended, () => SetStyles((ListViewExtendedStyles)Fields.Masked((int)extended, message))),
            LVM_GETBKCOLOR => (nint)look.Back.Value,
            LVM_SETBKCOLOR => Set(() => look.Back = color),
            LVM_GETTEXTCOLOR => (nint)look.Text.Value,
            LVM_SETTEXTCOLOR => Set(() => look.Text = color),
            LVM_GETTEXTBKCOLOR => (nint)TextBack.Value,
            LVM_SETTEXTBKCOLOR => Set(() => TextBack = color),
            LVM_GETIMAGELIST => look.ImageListHandle(message.Index),
            LVM_SETIMAGELIST => viewport.Changed(look.SetImageList(message.Index, message.L)),
            LVM_SETICONSPACING => Set(() => IconSpacing = (Size)message.Point),
            LVM_SETTILEVIEWINFO => Set(() => SetTiles(message.Data<TileInfo>())),
            LVM_GETSELECTEDCOLUMN => SelectedColumn,
            LVM_SETSELECTEDCOLUMN => Set(() => SelectedColumn = message.Index),
            LVM_GETHOTITEM => Hot,
            LVM_SETHOTITEM => viewport.Replace(Hot, () => Hot = message.Index),
            LVM_GETSTRINGWIDTHW => look.Font.WidthOf(message.Text),
            LVM_REDRAWITEMS or LVM_UPDATE => viewport.Changed(1),
            _ => null,
        };
    }

    private nint Set(Action change) => viewport.Replace(1, change);

    private void SetView(View view)
    {
        if (view != View)
        {
            viewport.ScrollTo(0, 0);
            (isTiled, ListColumnWidth) = (view == View.Tile, null);
            window.Style = (window.Style & ~(WindowStyles)LVS_TYPEMASK) | (isTiled ? 0 : (WindowStyles)view);
        }
    }

    private void SetStyles(ListViewExtendedStyles styles)
    {
        extended = styles;
        foreach (var entry in items.Stored.Where(entry => HasCheckBoxes && entry.State.StateImage() == 0))
        {
            entry.State |= (ListViewStates)ItemStates.WithStateImage(ItemStates.Unchecked);
        }
    }

    private void SetTiles(in TileInfo info)
    {
        TileLines = info.Mask.HasFlag(LVTVIM_COLUMNS) ? Math.Max(0, info.Lines) : TileLines;
        if (info.Mask.HasFlag(LVTVIM_TILESIZE))
        {
            TileSize = new Size(
                info.Sizing.HasFlag(LVTVIF_FIXEDWIDTH) ? info.Tile.Width : 0,
                info.Sizing.HasFlag(LVTVIF_FIXEDHEIGHT) ? info.Tile.Height : 0);
        }
    }
}
