using LayoutWeaver.Drawing.Desktop;
using LayoutWeaver.Drawing.Gdi;
using LayoutWeaver.Forms.Controls.ItemViews;
using LayoutWeaver.Forms.ImageLists;
using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>The sizes and colours that a tree view has been given, and those that follow from them.</summary>
internal sealed class TreeViewSettings(Window window, Viewport viewport, Look look)
{
    private const int DefaultIndent = 19, LeastIndent = 5, RowPadding = 3, BoldWeight = 700;

    private (GdiFont Regular, GdiFont Bold)? fonts;
    private int? indent;
    private int? rowHeight;
    private int extendedStyle;

    /// <summary>The room before a node, and after its image.</summary>
    public static int Gap => Display.Scale(3);

    public ColorRef LineColor { get; private set; } = CLR_DEFAULT.AsColor();

    public GdiImageList? Images => look.Images((int)TVSIL_NORMAL);

    public int ImageWidth => Images is { } images ? images.Size.Width + Gap : 0;

    public int Indent => Math.Max(indent ?? Display.Scale(DefaultIndent), Math.Max(LeastIndent, ImageWidth));

    public int RowHeight
    {
        get
        {
            var natural = Math.Max(look.Font.Height + RowPadding, Images?.Size.Height ?? 0);
            var height = rowHeight ?? natural;
            return Math.Max(1, window.HasStyle(TVS_NONEVENHEIGHT) ? height : height - (height % 2));
        }
    }

    /// <summary>Windows ignores this style in a tree that has lines.</summary>
    public bool SelectsFullRow => window.HasStyle(TVS_FULLROWSELECT) && !window.HasStyle(TVS_HASLINES);

    public GdiFont FontOf(TreeItem item)
    {
        var regular = look.Font;
        if (!item.State.HasFlag(TVIS_BOLD))
        {
            return regular;
        }

        if (fonts?.Regular != regular)
        {
            fonts = (regular, new GdiFont(regular.Description with { Weight = BoldWeight }));
        }

        return fonts.Value.Bold;
    }

    public nint? Answer(WindowMessage message)
    {
        var color = new ColorRef((uint)message.L);
        return (TreeViewMessage)message.Id switch
        {
            TVM_GETINDENT => Indent,
            TVM_SETINDENT => Replace(0, () => indent = Math.Min(message.Index, short.MaxValue)),
            TVM_GETITEMHEIGHT => RowHeight,
            TVM_SETITEMHEIGHT => Replace(RowHeight, () => rowHeight = (short)message.W < 0 ? null : (short)message.W),
            TVM_GETBKCOLOR => (int)look.Back.Value,
            TVM_SETBKCOLOR => Replace((int)look.Back.Value, () => look.Back = color),
            TVM_GETTEXTCOLOR => (int)look.Text.Value,
            TVM_SETTEXTCOLOR => Replace((int)look.Text.Value, () => look.Text = color),
            TVM_GETLINECOLOR => (int)LineColor.Value,
            TVM_SETLINECOLOR => Replace((int)LineColor.Value, () => LineColor = color),
            TVM_GETIMAGELIST => look.ImageListHandle(message.Index),
            TVM_SETIMAGELIST => viewport.Changed(look.SetImageList(message.Index, message.L)),
            TVM_GETEXTENDEDSTYLE => extendedStyle,
            TVM_SETEXTENDEDSTYLE => Replace(0, () => extendedStyle = Fields.Masked(extendedStyle, message)),
            _ => null,
        };
    }

    private nint Replace(nint previous, Action change) => viewport.Replace(previous, change);
}
