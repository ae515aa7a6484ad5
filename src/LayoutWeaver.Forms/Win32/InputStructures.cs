using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Win32;

/// <summary>TRACKMOUSEEVENT.</summary>
internal record struct TrackingRequest(int Size, TrackingOptions Options, nint Window, int HoverTime);

/// <summary>MOUSEINPUT.</summary>
internal record struct MouseEvent(Point At, int Wheel, MouseEventFlags Flags, int Time = 0, nint Extra = 0);

/// <summary>KEYBDINPUT.</summary>
internal record struct KeyEvent(ushort Key, ushort Scan, KeyEventFlags Flags, int Time = 0, nint Extra = 0);

/// <summary>INPUT. A key's event lies where the mouse's does.</summary>
[StructLayout(LayoutKind.Sequential)]
internal record struct InputEvent(int IsKey, MouseEvent Mouse);

/// <summary>HELPINFO.</summary>
internal record struct HelpRequest(int Size, int Kind, int Id, nint Window, nint Context, Point Pointer);

/// <summary>CURSORINFO.</summary>
internal record struct CursorInfo(int Size, int IsShowing, nint Cursor, Point Position);

/// <summary>GUITHREADINFO.</summary>
internal record struct ThreadInfo(
    int Size, int Flags, nint Active, nint Focus, nint Capture, nint MenuOwner, nint Moving, nint CaretOwner,
    Rect Caret);

/// <summary>CWPSTRUCT.</summary>
internal record struct CallNews(nint L, nint W, MessageId Id, nint Window);

/// <summary>CWPRETSTRUCT.</summary>
internal record struct ReturnNews(nint Result, CallNews Call);

/// <summary>MOUSEHOOKSTRUCTEX.</summary>
internal record struct MouseNews(Point At, nint Window, nint Area, nint Extra, int Data);

/// <summary>MSLLHOOKSTRUCT.</summary>
internal record struct RawMouseNews(Point At, int Data, int Flags, int Time, nint Extra);

/// <summary>KBDLLHOOKSTRUCT.</summary>
internal record struct RawKeyNews(Keys Key, int Scan, int Flags, int Time, nint Extra);
