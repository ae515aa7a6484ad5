using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Win32;

/// <summary>WNDCLASSW.</summary>
internal record struct ClassInfo(
    uint Style,
    nint Procedure,
    int ClassBytes,
    int WindowBytes,
    nint Module,
    nint Icon,
    nint Cursor,
    nint Background,
    nint MenuName,
    nint Name);

/// <summary>WNDCLASSEXW, whose size takes the room that the other has after its style.</summary>
internal record struct ExtendedClassInfo(
    int Size, uint Style, nint Procedure, int ClassBytes, int WindowBytes, nint Module, nint Icon, nint Cursor,
    nint Background, nint MenuName, nint Name, nint SmallIcon);

/// <summary>WINDOWINFO.</summary>
internal record struct WindowInfo(
    int Size, Rect Bounds, Rect Client, WindowStyles Style, ExtendedStyles ExtendedStyle, int IsActive, Size Border,
    ushort ClassAtom, ushort Version);

/// <summary>MENUITEMINFOW.</summary>
internal record struct MenuItemInfo(
    int Size, MenuFields Mask, MenuFlags Kind, MenuFlags State, int Id, nint SubMenu, nint CheckedBitmap,
    nint UncheckedBitmap, nint Data, nint Text, int Length, nint Bitmap);

/// <summary>CREATESTRUCTW.</summary>
internal record struct CreationInfo(
    nint Parameter,
    nint Module,
    nint Menu,
    nint Parent,
    int Height,
    int Width,
    int Y,
    int X,
    WindowStyles Style,
    nint Text,
    nint ClassName,
    ExtendedStyles ExtendedStyle);

/// <summary>WINDOWPOS.</summary>
internal record struct WindowPosition(nint Window, nint InsertAfter, Rectangle Bounds, PositionFlags Flags);

/// <summary>NCCALCSIZE_PARAMS.</summary>
internal record struct ClientCalculation(Rect Proposed, Rect OldBounds, Rect OldClient, nint Position);

/// <summary>MINMAXINFO.</summary>
internal record struct SizeLimits(Point Reserved, Size MaximizedSize, Point MaximizedLocation, Size Least, Size Most);

/// <summary>WINDOWPLACEMENT.</summary>
internal record struct WindowPlacement(
    int Length, int Flags, ShowCommand State, Point MinimizedLocation, Point MaximizedLocation, Rect NormalBounds);

/// <summary>MSG.</summary>
internal record struct QueuedMessage(nint Window, MessageId Id, nint W, nint L, int Time = 0, Point Cursor = default)
{
    public readonly WindowMessage Message => new(Id, W, L);
}

/// <summary>PAINTSTRUCT, less its reserved tail.</summary>
internal record struct PaintInfo(nint Context, int NeedsErase, Rect Area);

/// <summary>SCROLLINFO.</summary>
internal record struct ScrollInfo(
    int Size, ScrollInfoMask Mask, int Minimum, int Maximum, int Page, int Position, int Track);

/// <summary>MONITORINFO.</summary>
internal record struct MonitorInfo(int Size, Rect Bounds, Rect WorkArea, int IsPrimary);

/// <summary>NMHDR.</summary>
[StructLayout(LayoutKind.Sequential)]
internal record struct NotifyHeader(nint Sender, nint Id, int Code);

/// <summary>DRAWITEMSTRUCT.</summary>
internal record struct ItemToDraw(
    int Kind, int Id, int Index, DrawActions Action, DrawItemState State, nint Sender, nint Context, Rect Bounds,
    nint Data);

/// <summary>MEASUREITEMSTRUCT.</summary>
internal record struct ItemToMeasure(int Kind, int Id, int Index, int Width, int Height, nint Data);

/// <summary>SYSTEMTIME.</summary>
internal record struct SystemTime(
    short Year, short Month, short Weekday, short Day, short Hour, short Minute, short Second, short Millisecond)
{
    public static implicit operator DateTime(SystemTime time) =>
        new(time.Year, time.Month, time.Day, time.Hour, time.Minute, time.Second);

    public static implicit operator SystemTime(DateTime time) => new(
        (short)time.Year,
        (short)time.Month,
        (short)time.DayOfWeek,
        (short)time.Day,
        (short)time.Hour,
        (short)time.Minute,
        (short)time.Second,
        0);
}
