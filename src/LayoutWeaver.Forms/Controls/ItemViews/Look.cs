using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.ImageLists;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>The font, colours and image lists that a list or a tree has been given.</summary>
internal sealed class Look(Window window)
{
    /// <summary>The state images have the same number in both controls.</summary>
    private const int StateImageList = (int)LVSIL_STATE;

    private readonly Dictionary<int, nint> imageLists = [];

    public GdiFont Font { get => field ?? StockObjects.MessageFont; set; }

    public ColorRef Text { get; set; } = CLR_NONE.AsColor();

    public ColorRef Back { get; set; } = CLR_NONE.AsColor();

    public Color TextColor => window.IsEnabled ? Text.Or(Palette.WindowText) : Palette.GrayText;

    public Color BackColor => window.IsEnabled ? Back.Or(Palette.Window) : Palette.Control;

    public GdiImageList? StateImages => Images(StateImageList);

    /// <summary>Whether the selection is drawn in full colour. It stays so while a label is edited.</summary>
    public bool IsActive => window.Contains(window.Thread.Input.Focus);

    public bool ShowsFocus => window.HasFocus && !window.HiddenCues.HasFlag(UISF_HIDEFOCUS);

    /// <summary>Whether it has the theme of Windows Explorer: a pale selection, and chevrons for buttons.</summary>
    public bool IsExplorer { get; set; }

    /// <summary>The colours of a selected item, given that of its text otherwise.</summary>
    public (Color Text, Color Back) Highlight(bool isActive, Color text) => (IsExplorer, isActive) switch
    {
        (true, true) => (text, Palette.Shade(0xCCE8FF, 0x626262)),
        (true, false) => (text, Palette.Shade(0xD9D9D9, 0x444444)),
        (false, true) => (Palette.HighlightText, Palette.Highlight),
        (false, false) => (Palette.ControlText, Palette.Control),
    };

    /// <summary>Looked up each time, because the list is the program's, which may destroy it at any moment.</summary>
    public GdiImageList? Images(int kind) => GdiObject.Find(ImageListHandle(kind)) as GdiImageList;

    public nint ImageListHandle(int kind) => imageLists.GetValueOrDefault(kind);

    /// <summary>Takes an image list, and returns the one that it replaces.</summary>
    public nint SetImageList(int kind, nint handle)
    {
        var previous = ImageListHandle(kind);
        imageLists[kind] = handle;
        return previous;
    }

    public Size StateImageSize(bool hasCheckBoxes) =>
        StateImages?.Size ?? (hasCheckBoxes ? new Size(Metrics.Current.SmallIcon, Metrics.Current.SmallIcon) : default);
}
