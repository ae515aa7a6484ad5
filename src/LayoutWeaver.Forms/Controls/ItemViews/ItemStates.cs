using LayoutWeaver.Forms.Desktop;
using LayoutWeaver.Forms.ImageLists;

namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>Reads the bits of an item's state that lists and trees have in the same places.</summary>
internal static class ItemStates
{
    /// <summary>The numbers of the two state images that are check boxes.</summary>
    public const int Unchecked = 1, Checked = 2;

    private const int StateImageShift = 12;

    /// <summary>The number of the state image, or 0 for none.</summary>
    public static int StateImage<TStates>(this TStates state)
        where TStates : unmanaged, Enum => (state.Code() & (int)LVIS_STATEIMAGEMASK) >> StateImageShift;

    /// <summary>INDEXTOSTATEIMAGEMASK.</summary>
    public static int WithStateImage(int number) => number << StateImageShift;

    /// <summary>An icon fades when its item is cut, and in a list takes on the colour of the selection.</summary>
    public static ImageStyle IconStyle<TStates>(this TStates state, bool isTinted)
        where TStates : unmanaged, Enum
    {
        var isCut = (state.Code() & (int)LVIS_CUT) != 0;
        var flags = ((ImageListDrawing)state.Code() & ILD_OVERLAYMASK) | (isCut || isTinted ? ILD_BLEND50 : 0);
        return ImageStyle.From(flags, isTinted ? Palette.Highlight : null);
    }
}
