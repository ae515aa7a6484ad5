using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Controls.ListViews;

/// <summary>LVITEMW.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct ListItemInfo
{
    public ListViewFields Mask;
    public int Index;
    public int Column;
    public ListViewStates State;
    public ListViewStates StateMask;
    public nint Text;
    public int Capacity;
    public int Image;
    public nint Key;
    public int Indent;
    public int GroupId;
    public int TileColumnCount;
    public nint TileColumns;
    public nint TileFormats;
    public int Group;
}

/// <summary>The start of LVCOLUMNW.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct ColumnInfo
{
    public ListViewColumnFields Mask;
    public HeaderFormats Format;
    public int Width;
    public nint Text;
    public int Capacity;
    public int Column;
    public int Image;
    public int Order;
}

/// <summary>The start of LVGROUP.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct GroupInfo
{
    public int Size;
    public ListViewGroupFields Mask;
    public nint Header;
    public int HeaderCapacity;
    public nint Footer;
    public int FooterCapacity;
    public int Id;
    public ListViewGroupStates StateMask;
    public ListViewGroupStates State;
    public ListViewGroupAlignments Alignment;
    public nint Subtitle;
    public int SubtitleCapacity;
    public nint Task;
    public int TaskCapacity;
    public nint Top;
    public int TopCapacity;
    public nint Bottom;
    public int BottomCapacity;
    public int Image;
}

/// <summary>LVFINDINFOW.</summary>
internal record struct FindInfo(ListViewSearch Flags, nint Text, nint Key, Point Start, Keys Direction);

/// <summary>LVHITTESTINFO, which once ended before its group.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct HitInfo
{
    public Point Point;
    public ListViewHitAreas Area;
    public int Index;
    public int Column;
    public int Group;
}

/// <summary>The start of LVTILEVIEWINFO.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct TileInfo
{
    public int Size;
    public ListViewTileFields Mask;
    public ListViewTileSizing Sizing;
    public Size Tile;
    public int Lines;
}

/// <summary>LVINSERTMARK.</summary>
internal record struct MarkInfo(int Size, ListViewMarkSides Side, int Index, int Reserved);

/// <summary>LVBKIMAGEW.</summary>
internal record struct BackdropInfo(
    ListViewBackdropOptions Flags, nint Bitmap, nint Path, int Capacity, int PercentAcross, int PercentDown);

/// <summary>NMLISTVIEW and, with its last field, NMITEMACTIVATE.</summary>
internal record struct ItemNews(
    NotifyHeader Header, int Index, int Column = 0, ListViewStates NewState = 0, ListViewStates OldState = 0,
    ListViewFields Changes = 0, Point At = default, nint Key = 0, int Modifiers = 0);

/// <summary>NMLVDISPINFOW.</summary>
internal record struct DisplayNews(NotifyHeader Header, ListItemInfo Item);

/// <summary>NMLVODSTATECHANGE, whose start is NMLVCACHEHINT.</summary>
internal record struct RangeNews(
    NotifyHeader Header, int First, int Last, ListViewStates NewState = 0, ListViewStates OldState = 0);

/// <summary>NMLVFINDITEMW.</summary>
internal record struct FindNews(NotifyHeader Header, int Start, FindInfo Query);

/// <summary>NMLVSCROLL.</summary>
internal record struct ScrollNews(NotifyHeader Header, Size Distance);

/// <summary>NMLVLINK. The link of a group's task says nothing but which group it is.</summary>
internal unsafe struct LinkNews
{
    /// <summary>The size of an LITEM.</summary>
    public const int LinkSize = 4280;

    public NotifyHeader Header;
    public fixed byte Link[LinkSize];
    public int Index;
    public int GroupId;
}
