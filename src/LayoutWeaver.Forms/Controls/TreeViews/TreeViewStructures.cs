using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Controls.TreeViews;

/// <summary>TVITEMW.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct TreeItemInfo
{
    public TreeViewFields Mask;
    public nint Handle;
    public TreeViewStates State;
    public TreeViewStates StateMask;
    public nint Text;
    public int Capacity;
    public int Image;
    public int SelectedImage;
    public int Children;
    public nint Key;
}

/// <summary>TVINSERTSTRUCTW.</summary>
internal record struct TreeInsertion(nint Parent, nint After, TreeItemInfo Item);

/// <summary>NMTREEVIEWW.</summary>
internal record struct TreeNews(
    NotifyHeader Header, int Action, TreeItemInfo Old, TreeItemInfo New, Point At = default);

/// <summary>NMTVDISPINFOW.</summary>
internal record struct TreeLabelNews(NotifyHeader Header, TreeItemInfo Item);

/// <summary>TVHITTESTINFO.</summary>
internal record struct TreeHit(Point Point, TreeViewHitAreas Area, nint Handle);
