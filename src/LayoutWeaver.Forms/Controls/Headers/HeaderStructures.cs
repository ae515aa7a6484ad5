using System.Runtime.InteropServices;

namespace LayoutWeaver.Forms.Controls.Headers;

/// <summary>The start of HDITEMW.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct HeaderItemInfo
{
    public HeaderFields Mask;
    public int Width;
    public nint Text;
    public nint Bitmap;
    public int Capacity;
    public HeaderFormats Format;
    public nint Key;
    public int Image;
    public int Order;
    public int FilterKind;
    public nint Filter;
    public int State;
}

/// <summary>NMHEADERW.</summary>
internal record struct HeaderNews(NotifyHeader Header, int Index, int Button, nint Item);

/// <summary>HDHITTESTINFO.</summary>
internal record struct HeaderHit(Point Point, HeaderHitAreas Area, int Index);

/// <summary>HDLAYOUT.</summary>
internal record struct HeaderLayout(nint Room, nint Position);
